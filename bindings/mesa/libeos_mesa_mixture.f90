!> Reads MESA's mass fractions.
module libeos_mesa_mixture
    use libeos_mesa_messages, only: as_text, say_once
    use libeos_mesa_numbers, only: dp, is_finite
    implicit none
    private
    public :: mixture, read_mixture, check_negatives

    ! By default MESA's solver accepts fractions down to −3e-5, and takes them as 0.
    real(dp), parameter :: LOWEST_FRACTION = -1e-4_dp

    ! MESA varies one fraction alone for its finite differences, so the sum can be far from 1. But not this far.
    real(dp), parameter :: LOWEST_SUM = 0.1_dp, HIGHEST_SUM = 10

    type :: mixture
        !> The mass fractions, none negative, over their sum.
        real(dp), allocatable :: X(:)
        real(dp) :: sum
        !> ⟨A⟩ and ⟨Z⟩ by number. Free neutrons count, as in MESA.
        real(dp) :: abar, zbar
    end type

contains

    subroutine read_mixture(Z, A, xa, mix, problem)
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:)
        type(mixture), intent(inout) :: mix
        character(:), allocatable, intent(out) :: problem

        if (.not. all(is_finite(xa))) then
            problem = 'a mass fraction is not a finite number'
            return
        end if
        ! Apart from the test of the sum, which could overflow.
        if (any(xa > HIGHEST_SUM)) then
            problem = 'a mass fraction is '//trim(as_text(maxval(xa)))
            return
        end if

        mix%X = max(xa, 0.0_dp)
        mix%sum = sum(mix%X)
        if (mix%sum < LOWEST_SUM .or. mix%sum > HIGHEST_SUM) then
            problem = 'the mass fractions sum to '//trim(as_text(mix%sum))
            return
        end if

        mix%X = mix%X/mix%sum
        mix%abar = 1/sum(mix%X/A)
        mix%zbar = mix%abar*sum(mix%X*Z/A)
        if (.not. mix%zbar > 0) problem = 'there are only neutrons'
    end subroutine

    !> Apart from read_mixture, since it matters only where Eos has some weight.
    subroutine check_negatives(Z, A, xa, problem)
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:)
        character(:), allocatable, intent(out) :: problem
        character(32) :: species
        integer :: j

        j = minloc(xa, dim=1)
        if (xa(j) < LOWEST_FRACTION) then
            write (species, '(a, i0, a, i0)') 'Z = ', Z(j), ', A = ', A(j)
            problem = 'the mass fraction of '//trim(species)//' is '//trim(as_text(xa(j)))//', below -1e-4'
        else if (xa(j) < 0) then
            call say_once('mass fractions from -1e-4 to 0 are taken as 0')
        end if
    end subroutine
end module
