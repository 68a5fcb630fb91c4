!> Compares with what MESA gives under Skye, at the tolerances of tests/reference/README.md.
module against_skye
    use support
    implicit none
    private
    public :: test_against_skye

    integer, parameter :: ROWS = 67

    ! The table's quantities, in its order.
    integer, parameter :: COLUMNS(FILLED) = [i_lnPgas, i_lnE, i_lnS, i_mu, i_lnfree_e, i_eta, i_grad_ad, i_chiRho, &
        i_chiT, i_Cp, i_Cv, i_dE_dRho, i_dS_dT, i_dS_dRho, i_gamma1, i_gamma3, i_phase, i_latent_ddlnT, &
        i_latent_ddlnRho]

    character(4), parameter :: NAMES(5) = ['he4 ', 'c12 ', 'o16 ', 'ne20', 'mg24']
    integer, parameter :: Z(5) = [2, 6, 8, 10, 12], A(5) = 2*Z

contains

    subroutine test_against_skye(path)
        character(*), intent(in) :: path
        character(64) :: composition
        type(answer) :: skye
        real(dp) :: rho, T, xa(size(Z))
        integer :: handle, ids(size(Z)), unit, row, fringes

        handle = attached('skye2021', trace_limit=1e-4_dp)
        ids = net_of(Z, A)
        open (newunit=unit, file=path, status='old', action='read')
        read (unit, *)
        fringes = 0
        do row = 1, ROWS
            read (unit, *) composition, rho, T, skye%res(COLUMNS), skye%d_dlnd(COLUMNS), skye%d_dlnT(COLUMNS)
            xa = fractions_of(composition)
            call count_mixing_once(xa, skye)
            if (xa(1) > 0 .and. skye%res(i_phase) > 0) then
                fringes = fringes + 1
                call drop_false_transition(skye)
            end if
            call compare(trim(composition), served(handle, ids, xa, rho, T), skye, T)
        end do
        close (unit)
        call require('one row has a false transition', fringes == 1)
    end subroutine

    function fractions_of(composition) result(xa)
        character(*), intent(in) :: composition
        real(dp) :: xa(size(Z))
        integer :: j, at

        xa = merge(1, 0, NAMES == composition)
        do j = 1, size(Z)
            at = index(composition, trim(NAMES(j))//'=')
            if (at > 0) read (composition(at + len_trim(NAMES(j)) + 1:), *) xa(j)
        end do
        call require_near('the sum in '//composition, sum(xa), 1.0_dp, 1e-12_dp)
    end function

    subroutine count_mixing_once(xa, skye)
        real(dp), intent(in) :: xa(:)
        type(answer), intent(inout) :: skye
        real(dp) :: moles(count(xa > 0)), mixing, kept

        moles = pack(xa/A, xa > 0)
        mixing = -GAS_CONSTANT*sum(moles*log(moles/sum(moles)))
        kept = 1 - mixing/exp(skye%res(i_lnS))
        skye%res(i_lnS) = skye%res(i_lnS) + log(kept)
        skye%d_dlnd(i_lnS) = skye%d_dlnd(i_lnS)/kept
        skye%d_dlnT(i_lnS) = skye%d_dlnT(i_lnS)/kept
    end subroutine

    !> Skye compares the phases at any Γ, and so has a false crystal in hot helium. One row, at Γ = 2.7, is on its
    !> fringe, with a phase of 9e-7. Eos is liquid there, and must have no slopes of a transition.
    subroutine drop_false_transition(skye)
        type(answer), intent(inout) :: skye
        integer, parameter :: TRANSITION(3) = [i_phase, i_latent_ddlnT, i_latent_ddlnRho]

        call require('it is only the fringe', skye%res(i_phase) < 1e-6_dp)
        skye%res(TRANSITION) = 0
        skye%d_dlnd(TRANSITION) = 0
        skye%d_dlnT(TRANSITION) = 0
    end subroutine

    subroutine compare(what, got, skye, T)
        character(*), intent(in) :: what
        type(answer), intent(in) :: got, skye
        real(dp), intent(in) :: T
        real(dp), parameter :: OF_LOGARITHMS = 1e-6_dp, OF_OTHERS = 2e-3_dp, OF_DERIVATIVES = 0.05_dp
        real(dp) :: tolerance(places)

        tolerance = OF_OTHERS*abs(skye%res)
        tolerance([i_lnPgas, i_lnE]) = OF_LOGARITHMS
        tolerance([i_lnS, i_phase]) = OF_OTHERS
        tolerance([i_latent_ddlnT, i_latent_ddlnRho]) = OF_OTHERS*skye%res(i_Cv)*T
        call require_near(what, got%res, skye%res, tolerance)
        call require_near(what//' by ln rho', got%d_dlnd, skye%d_dlnd, tolerance_of(skye%d_dlnd))
        call require_near(what//' by ln T', got%d_dlnT, skye%d_dlnT, tolerance_of(skye%d_dlnT))
        call require('the place that is not ours is left alone', got%res(places) == UNSET)

    contains

        !> The size of a logarithm depends on the units, and is no scale for its derivative.
        function tolerance_of(slopes) result(allowed)
            real(dp), intent(in) :: slopes(places)
            real(dp) :: allowed(places)
            integer, parameter :: LOGARITHMS(*) = [i_lnPgas, i_lnE, i_lnS, i_lnfree_e]
            ! Skye's slopes of lnfree_e are 0 only to rounding.
            real(dp), parameter :: ROUNDING = 1e-14_dp

            allowed = OF_DERIVATIVES*(abs(slopes) + abs(skye%res))
            allowed(LOGARITHMS) = OF_OTHERS*abs(slopes(LOGARITHMS)) + ROUNDING
        end function
    end subroutine
end module
