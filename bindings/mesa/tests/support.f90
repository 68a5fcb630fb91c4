!> Calls the two hooks as MESA does, and checks answers.
module support
    use, intrinsic :: iso_fortran_env, only: error_unit
    use chem_def, only: chem_isos
    use eos_def
    use eos_lib, only: requests
    use libeos_mesa
    implicit none

    ! The places that the adapter fills.
    integer, parameter :: FILLED = places - 1

    ! What the arrays hold before a call.
    real(dp), parameter :: UNSET = -7e77_dp

    real(dp), parameter :: GAS_CONSTANT = 8.31446261e7_dp

    type :: answer
        logical :: is_rejected = .false.
        real(dp) :: weight = UNSET, by_log_rho = UNSET, by_log_T = UNSET
        real(dp), dimension(places) :: res = UNSET, d_dlnd = UNSET, d_dlnT = UNSET
        real(dp), allocatable :: d_dxa(:, :)
    end type

    integer, private :: handles = 0

contains

    integer function new_handle()
        handles = handles + 1
        new_handle = handles
    end function

    !> A handle on which every nucleus counts in full, or else only those above the limit.
    integer function attached(model, trace_limit) result(handle)
        character(*), intent(in) :: model
        real(dp), intent(in), optional :: trace_limit

        handle = new_handle()
        requests(handle)%mass_fraction_limit_for_Skye = 0
        if (present(trace_limit)) requests(handle)%mass_fraction_limit_for_Skye = trace_limit
        call libeos_attach(handle, model)
    end function

    !> Adds nuclides to the table, and gives their ids.
    function net_of(Z, A) result(ids)
        integer, intent(in) :: Z(:), A(:)
        integer :: ids(size(Z)), j

        ids = [(chem_isos%count + j, j=1, size(Z))]
        chem_isos%count = chem_isos%count + size(Z)
        chem_isos%Z(ids) = Z
        chem_isos%Z_plus_N(ids) = A
    end function

    !> The weight, and the results wherever that is positive.
    type(answer) function ask(handle, ids, xa, rho, T) result(got)
        integer, intent(in) :: handle, ids(:)
        real(dp), intent(in) :: xa(:), rho, T
        integer :: ierr

        call require('the hook is on', requests(handle)%use_other_eos_component)
        call ask_weight(handle, ids, xa, rho, T, got)
        if (got%is_rejected) return
        if (.not. got%weight > 0) return
        call ask_results(handle, ids, xa, rho, T, got, ierr)
        call require('results follow a weight', ierr == 0)
    end function

    !> The same, of a state that Eos must serve.
    type(answer) function served(handle, ids, xa, rho, T) result(got)
        integer, intent(in) :: handle, ids(:)
        real(dp), intent(in) :: xa(:), rho, T

        got = ask(handle, ids, xa, rho, T)
        call require('the state is served', .not. got%is_rejected .and. got%weight > 0)
    end function

    subroutine ask_weight(handle, ids, xa, rho, T, got)
        integer, intent(in) :: handle
        integer, intent(in), target :: ids(:)
        real(dp), intent(in) :: xa(:), rho, T
        type(answer), intent(inout) :: got
        integer, pointer :: chem_id(:), net_iso(:)
        integer :: ierr

        chem_id => ids
        net_iso => null()
        call requests(handle)%other_eos_frac(handle, size(ids), chem_id, net_iso, xa, rho, log10(rho), T, log10(T), &
                                             got%weight, got%by_log_rho, got%by_log_T, ierr)
        got%is_rejected = ierr /= 0
    end subroutine

    subroutine ask_results(handle, ids, xa, rho, T, got, ierr)
        integer, intent(in) :: handle
        integer, intent(in), target :: ids(:)
        real(dp), intent(in) :: xa(:), rho, T
        type(answer), intent(inout) :: got
        integer, intent(out) :: ierr
        integer, pointer :: chem_id(:), net_iso(:)

        chem_id => ids
        net_iso => null()
        allocate (got%d_dxa(places, size(ids)), source=UNSET)
        call requests(handle)%other_eos_component(handle, size(ids), chem_id, net_iso, xa, rho, log10(rho), T, &
                                                  log10(T), got%res, got%d_dlnd, got%d_dlnT, got%d_dxa, ierr)
    end subroutine

    subroutine require(what, holds)
        character(*), intent(in) :: what
        logical, intent(in) :: holds

        if (holds) return
        write (error_unit, '(2a)') 'not so: ', what
        error stop
    end subroutine

    impure elemental subroutine require_near(what, found, expected, tolerance)
        character(*), intent(in) :: what
        real(dp), intent(in) :: found, expected, tolerance

        if (abs(found - expected) <= tolerance) return
        write (error_unit, '(a, 3(a, es23.15))') what, ':', found, ', expected', expected, ' within', tolerance
        error stop
    end subroutine

    !> All but d_dxa, to a relative tolerance.
    subroutine require_same_state(what, found, expected, tolerance)
        character(*), intent(in) :: what
        type(answer), intent(in) :: found, expected
        real(dp), intent(in) :: tolerance

        associate (scale => tolerance*(abs(expected%res) + abs(expected%d_dlnd) + abs(expected%d_dlnT)))
            call require_near(what, found%res, expected%res, scale)
            call require_near(what//' by ln rho', found%d_dlnd, expected%d_dlnd, scale)
            call require_near(what//' by ln T', found%d_dlnT, expected%d_dlnT, scale)
        end associate
    end subroutine
end module
