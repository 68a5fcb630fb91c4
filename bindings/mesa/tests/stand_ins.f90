! Stand-ins for the three modules of MESA that the adapter uses, with only the names that it uses.

module chem_def
    implicit none

    type :: nuclide_table
        integer :: Z(2000), Z_plus_N(2000)
        integer :: count = 0
    end type

    type(nuclide_table) :: chem_isos
end module

module eos_def
    implicit none

    ! A name that the adapter has too.
    integer, parameter :: dp = kind(1d0)

    integer, parameter :: max_eos_handles = 60

    ! Not in MESA's order, on which the adapter must not rely. The last place is one that it must leave alone.
    enum, bind(c)
        enumerator :: i_latent_ddlnRho = 1, i_latent_ddlnT, i_phase, i_gamma3, i_gamma1, i_dS_dRho, i_dS_dT, i_dE_dRho
        enumerator :: i_Cv, i_Cp, i_chiT, i_chiRho, i_grad_ad, i_eta, i_lnfree_e, i_mu, i_lnS, i_lnE, i_lnPgas, places
    end enum

    abstract interface
        subroutine weigher(handle, n, ids, net, X, rho, log_rho, T, log_T, weight, by_log_rho, by_log_T, ierr)
            import
            integer, intent(in) :: handle, n
            integer, pointer :: ids(:), net(:)
            real(dp), intent(in) :: X(:), rho, log_rho, T, log_T
            real(dp), intent(out) :: weight, by_log_rho, by_log_T
            integer, intent(out) :: ierr
        end subroutine

        subroutine filler(handle, n, ids, net, X, rho, log_rho, T, log_T, values, by_lnrho, by_lnT, by_X, ierr)
            import
            integer, intent(in) :: handle, n
            integer, pointer :: ids(:), net(:)
            real(dp), intent(in) :: X(:), rho, log_rho, T, log_T
            real(dp), intent(inout) :: values(:), by_lnrho(:), by_lnT(:), by_X(:, :)
            integer, intent(out) :: ierr
        end subroutine
    end interface

    type :: EoS_General_Info
        logical :: use_other_eos_component = .false.
        logical :: Skye_use_ion_offsets = .true.
        real(dp) :: mass_fraction_limit_for_Skye = 1e-4_dp
        real(dp) :: Skye_min_gamma_for_solid = 170, Skye_max_gamma_for_liquid = 200
        character(128) :: Skye_solid_mixing_rule = 'PC'
        logical :: use_simple_Skye_blends = .false.
        procedure(weigher), pointer, nopass :: other_eos_frac => null()
        procedure(filler), pointer, nopass :: other_eos_component => null()
    end type
end module

module eos_lib
    use eos_def
    implicit none

    type(EoS_General_Info), target :: requests(max_eos_handles)

contains

    subroutine eos_ptr(handle, request, ierr)
        integer, intent(in) :: handle
        type(EoS_General_Info), pointer, intent(out) :: request
        integer, intent(out) :: ierr

        ierr = -1
        if (handle < 1 .or. handle > max_eos_handles) return
        ierr = 0
        request => requests(handle)
    end subroutine
end module
