!> Eos as a component of MESA's equation of state: see docs/mesa.md. Only this file uses MESA's modules.
module libeos_mesa
    use, intrinsic :: iso_fortran_env, only: int64
    use chem_def, only: chem_isos
    use eos_def
    use eos_lib, only: eos_ptr
    use libeos_mesa_hook, only: choices, controls, count_examined, count_failures, count_flagged, find_results, &
                                find_weight, hook, new_hook
    use libeos_mesa_messages, only: refuse, say_once
    use libeos_mesa_numbers, only: real64 => dp, dual
    use libeos_mesa_region, only: libeos_region, weight
    use libeos_mesa_results, only: results
    implicit none
    private
    public :: libeos_attach, libeos_examined, libeos_failures, libeos_flagged, libeos_region

    type :: slot
        type(hook), pointer :: hook => null()
    end type

    !> By MESA's handle, so that the stars of a binary can have different models.
    type(slot) :: slots(max_eos_handles)

contains

    !> Call it from extras_controls, with s% eos_handle and a model's name or file. A fault ends the run.
    subroutine libeos_attach(handle, model, settings, region, fall_through)
        integer, intent(in) :: handle
        character(*), intent(in) :: model
        !> Changes to the model, such as 'crystal-mixing.fit=pc2013'.
        character(*), intent(in), optional :: settings(:)
        !> Where Eos is used; Skye's region unless given.
        type(libeos_region), intent(in), optional :: region
        !> Whether MESA's next equation of state serves where Eos fails. Otherwise the state is rejected.
        logical, intent(in), optional :: fall_through
        character, allocatable :: no_settings(:)
        type(EoS_General_Info), pointer :: rq
        type(choices) :: options

        rq => request_of(handle)
        if (present(region)) options%region = region
        if (present(fall_through)) options%falls_through = fall_through
        if (present(settings)) then
            slots(handle)%hook => new_hook(model, settings, options, controls_of(handle))
        else
            allocate (no_settings(0))
            slots(handle)%hook => new_hook(model, no_settings, options, controls_of(handle))
        end if
        call name_ignored_controls(rq)

        rq%use_other_eos_component = .true.
        rq%other_eos_frac => eos_weight
        rq%other_eos_component => eos_results
    end subroutine

    !> How many states have failed since libeos_attach, printed or not.
    integer(int64) function libeos_failures(handle)
        integer, intent(in) :: handle

        libeos_failures = count_failures(hook_of(handle))
    end function

    !> How many states have been examined for flags since libeos_attach.
    integer(int64) function libeos_examined(handle)
        integer, intent(in) :: handle

        libeos_examined = count_examined(hook_of(handle))
    end function

    !> How many of those had this flag, such as 'phase-forced'.
    integer(int64) function libeos_flagged(handle, flag)
        integer, intent(in) :: handle
        character(*), intent(in) :: flag

        libeos_flagged = count_flagged(hook_of(handle), flag)
    end function

    !> Those of Skye's controls that the user has changed, and that the model or the region decides for Eos.
    subroutine name_ignored_controls(rq)
        type(EoS_General_Info), intent(in) :: rq
        ! MESA's defaults.
        real(real64), parameter :: MIN_GAMMA_FOR_SOLID = 170, MAX_GAMMA_FOR_LIQUID = 200
        character(*), parameter :: SOLID_MIXING_RULE = 'PC'

        if (rq%Skye_min_gamma_for_solid /= MIN_GAMMA_FOR_SOLID) then
            call say_ignored('Skye_min_gamma_for_solid', 'set ocp-crystal.min-gamma and ocp-anharmonic.min-gamma')
        end if
        if (rq%Skye_max_gamma_for_liquid /= MAX_GAMMA_FOR_LIQUID) then
            call say_ignored('Skye_max_gamma_for_liquid', 'set ocp-liquid.max-gamma and ocp-liquid-quantum.max-gamma')
        end if
        if (rq%Skye_solid_mixing_rule /= SOLID_MIXING_RULE) then
            call say_ignored('Skye_solid_mixing_rule', 'set crystal-mixing.fit to ogata1993 or pc2013')
        end if
        if (rq%use_simple_Skye_blends) call say_ignored('use_simple_Skye_blends', 'give a region')
    end subroutine

    subroutine say_ignored(control, remedy)
        character(*), intent(in) :: control, remedy

        call say_once(control//' is not followed; for the same in Eos, '//remedy//' in libeos_attach')
    end subroutine

    function request_of(handle) result(rq)
        integer, intent(in) :: handle
        type(EoS_General_Info), pointer :: rq
        integer :: ierr

        call eos_ptr(handle, rq, ierr)
        if (ierr /= 0) call refuse('libeos_attach needs a handle of MESA''s eos module, such as s% eos_handle')
    end function

    type(controls) function controls_of(handle) result(now)
        integer, intent(in) :: handle
        type(EoS_General_Info), pointer :: rq

        rq => request_of(handle)
        now%has_offset = rq%Skye_use_ion_offsets
        now%trace_limit = rq%mass_fraction_limit_for_Skye
    end function

    function hook_of(handle) result(attached)
        integer, intent(in) :: handle
        type(hook), pointer :: attached

        attached => null()
        if (handle >= 1 .and. handle <= size(slots)) attached => slots(handle)%hook
        if (.not. associated(attached)) call refuse('libeos_attach has not been called for this handle')
    end function

    subroutine eos_weight(handle, species, chem_id, net_iso, xa, Rho, logRho, T, logT, &
                          frac, dfrac_dlogRho, dfrac_dlogT, ierr)
        integer, intent(in) :: handle, species
        integer, pointer :: chem_id(:), net_iso(:)
        real(real64), intent(in) :: xa(:), Rho, logRho, T, logT
        real(real64), intent(out) :: frac, dfrac_dlogRho, dfrac_dlogT
        integer, intent(out) :: ierr
        integer :: Z(species), A(species)
        type(weight) :: share
        logical :: is_rejected

        call look_up(chem_id, Z, A)
        call find_weight(hook_of(handle), controls_of(handle), Z, A, xa(:species), Rho, logRho, T, logT, share, &
                         is_rejected)
        frac = share%value
        dfrac_dlogRho = share%by_log_rho
        dfrac_dlogT = share%by_log_T
        ierr = merge(-1, 0, is_rejected)
    end subroutine

    subroutine eos_results(handle, species, chem_id, net_iso, xa, Rho, logRho, T, logT, &
                           res, d_dlnd, d_dlnT, d_dxa, ierr)
        integer, intent(in) :: handle, species
        integer, pointer :: chem_id(:), net_iso(:)
        real(real64), intent(in) :: xa(:), Rho, logRho, T, logT
        real(real64), intent(inout) :: res(:), d_dlnd(:), d_dlnT(:), d_dxa(:, :)
        integer, intent(out) :: ierr
        integer :: Z(species), A(species)
        type(results), pointer :: found

        call look_up(chem_id, Z, A)
        found => find_results(hook_of(handle), controls_of(handle), Z, A, xa(:species), Rho, T)
        ierr = merge(0, -1, associated(found))
        if (ierr /= 0) return

        call put(i_lnPgas, found%lnPgas)
        call put(i_lnE, found%lnE)
        call put(i_lnS, found%lnS)
        call put(i_mu, found%mu)
        call put(i_lnfree_e, found%lnfree_e)
        call put(i_eta, found%eta)
        call put(i_grad_ad, found%grad_ad)
        call put(i_chiRho, found%chiRho)
        call put(i_chiT, found%chiT)
        call put(i_Cp, found%Cp)
        call put(i_Cv, found%Cv)
        call put(i_dE_dRho, found%dE_dRho)
        call put(i_dS_dT, found%dS_dT)
        call put(i_dS_dRho, found%dS_dRho)
        call put(i_gamma1, found%gamma1)
        call put(i_gamma3, found%gamma3)
        call put(i_phase, found%phase)
        call put(i_latent_ddlnT, found%latent_ddlnT)
        call put(i_latent_ddlnRho, found%latent_ddlnRho)

        ! MESA blends every row, though only these two leave its eos module.
        d_dxa = 0
        d_dxa(i_lnPgas, :species) = found%dlnPgas_dxa
        d_dxa(i_lnE, :species) = found%dlnE_dxa

    contains

        subroutine put(i, quantity)
            integer, intent(in) :: i
            type(dual), intent(in) :: quantity

            res(i) = quantity%value
            d_dlnd(i) = quantity%by_lnrho
            d_dlnT(i) = quantity%by_lnT
        end subroutine
    end subroutine

    subroutine look_up(chem_id, Z, A)
        integer, intent(in) :: chem_id(:)
        integer, intent(out) :: Z(:), A(:)
        integer :: j

        do j = 1, size(Z)
            Z(j) = chem_isos%Z(chem_id(j))
            A(j) = chem_isos%Z_plus_N(chem_id(j))
        end do
    end subroutine
end module
