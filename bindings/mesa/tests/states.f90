!> What the adapter adds to the library's results: radiation, the offset, the derived quantities and their derivatives.
module states
    use, intrinsic :: iso_c_binding, only: c_ptr
    use libeos_mesa_c
    use support
    implicit none
    private
    public :: test_states

contains

    subroutine test_states()
        call totals_are_the_librarys()
        call derivatives_are_differences()
        call gas_pressure_keeps_its_digits()
        call offset_follows_the_inlist()
        call controls_can_change_in_a_run()
        call missing_parts_are_added()
        call one_phase_is_kept()
    end subroutine

    subroutine totals_are_the_librarys()
        character(8), parameter :: NAMES(*) = [character(8) :: &
            'cv', 'cp', 'chi_rho', 'chi_T', 'gamma1', 'gamma3', 'grad_ad', 'chi_e', 'U', 'S']
        integer, parameter :: PLAIN(*) = [i_Cv, i_Cp, i_chiRho, i_chiT, i_gamma1, i_gamma3, i_grad_ad, i_eta]
        ! Radiation dominates, pairs do, and neither does.
        real(dp), parameter :: RHO(3) = [1e-2_dp, 1e4_dp, 1e7_dp], T(3) = [1e8_dp, 5e9_dp, 1e8_dp], XA(2) = 0.5_dp
        character(:), allocatable :: problem
        type(c_ptr) :: model, plasma, selection
        type(answer) :: got
        real(dp) :: expected(size(NAMES))
        integer :: handle, i

        call open_model('stellar2026', ['radiation=on'], model, problem)
        call bind_species(model, ['c12', 'o16'], [6.0_dp, 8.0_dp], [12.0_dp, 16.0_dp], plasma, problem)
        call select_columns(plasma, NAMES, selection, problem)
        handle = new_handle()
        requests(handle)%Skye_use_ion_offsets = .false.
        call libeos_attach(handle, 'stellar2026')
        do i = 1, size(RHO)
            call evaluate_point(selection, RHO(i), T(i), XA, expected, problem)
            call require('the library answers', .not. allocated(problem))
            got = served(handle, net_of([6, 8], [12, 16]), XA, RHO(i), T(i))
            call require_near('a total', [got%res(PLAIN), exp(got%res([i_lnE, i_lnS]))], expected, &
                              1e-12_dp*abs(expected))
        end do
    end subroutine

    !> With neutrons and a trace, in hot matter, a liquid, the smoothed transition and a crystal.
    subroutine derivatives_are_differences()
        real(dp), parameter :: RHO(4) = [1e3_dp, 1e7_dp, 1e7_dp, 1e7_dp], T(4) = [1e9_dp, 3e7_dp, 4.3e6_dp, 1e6_dp]
        real(dp), parameter :: XA(4) = [0.01_dp, 0.4_dp, 0.58995_dp, 5e-5_dp], STEP = 1e-5_dp, TOLERANCE = 1e-6_dp
        type(answer) :: got, above, below
        integer :: handle, ids(4), i

        handle = attached('stellar2026', trace_limit=1e-4_dp)
        ids = net_of([0, 6, 8, 26], [1, 12, 16, 56])
        do i = 1, size(RHO)
            got = served(handle, ids, XA, RHO(i), T(i))
            if (i == 3) call require('the state is in the transition', abs(got%res(i_phase) - 0.5_dp) < 0.499_dp)
            above = served(handle, ids, XA, RHO(i)*exp(STEP), T(i))
            below = served(handle, ids, XA, RHO(i)*exp(-STEP), T(i))
            call compare('by ln rho', got%d_dlnd(:FILLED))
            above = served(handle, ids, XA, RHO(i), T(i)*exp(STEP))
            below = served(handle, ids, XA, RHO(i), T(i)*exp(-STEP))
            call compare('by ln T', got%d_dlnT(:FILLED))

            associate (E => exp(got%res(i_lnE)), S => exp(got%res(i_lnS)))
                call require_near('Cv', E*got%d_dlnT(i_lnE)/(T(i)*got%res(i_Cv)), 1.0_dp, 1e-10_dp)
                call require_near('dE_dRho', E*got%d_dlnd(i_lnE)/(RHO(i)*got%res(i_dE_dRho)), 1.0_dp, 1e-10_dp)
                call require_near('dS_dT', S*got%d_dlnT(i_lnS)/(T(i)*got%res(i_dS_dT)), 1.0_dp, 1e-10_dp)
                call require_near('dS_dRho', S*got%d_dlnd(i_lnS)/(RHO(i)*got%res(i_dS_dRho)), 1.0_dp, 1e-10_dp)
            end associate
        end do

    contains

        subroutine compare(what, slopes)
            character(*), intent(in) :: what
            real(dp), intent(in) :: slopes(:)

            call require_near(what, slopes, (above%res(:FILLED) - below%res(:FILLED))/(2*STEP), &
                              TOLERANCE*(abs(slopes) + abs(got%res(:FILLED))))
        end subroutine
    end subroutine

    !> Here the gas has 1e-12 of the pressure, and is ideal to 1e-9.
    subroutine gas_pressure_keeps_its_digits()
        real(dp), parameter :: RHO = 1e-11_dp, T = 8e7_dp, XA(2) = [0.7_dp, 0.3_dp]
        real(dp), parameter :: PARTICLES(2) = [2.0_dp, 0.75_dp], MEAN = sum(XA*PARTICLES), TOLERANCE = 1e-8_dp
        type(answer) :: got

        got = served(attached('skye2021'), net_of([1, 2], [1, 4]), XA, RHO, T)
        call require_near('lnPgas', got%res(i_lnPgas), log(MEAN*RHO*GAS_CONSTANT*T), TOLERANCE)
        call require_near('its slopes', [got%d_dlnd(i_lnPgas), got%d_dlnT(i_lnPgas)], 1.0_dp, TOLERANCE)
        call require_near('its d_dxa', got%d_dxa(i_lnPgas, :), PARTICLES/MEAN - 1, TOLERANCE)
    end subroutine

    subroutine offset_follows_the_inlist()
        ! Equal numbers of carbon, with 1030.1085 eV, and of zinc, which is beyond Skye's table.
        real(dp), parameter :: XA(2) = [12, 60]/72.0_dp, OFFSET = 1030.1085_dp/2*9.64853321e11_dp
        type(answer) :: with, without
        integer :: handle, ids(2)

        ids = net_of([6, 30], [12, 60])
        with = served(attached('skye2021'), ids, XA, 1e7_dp, 1e9_dp)
        handle = new_handle()
        requests(handle)%Skye_use_ion_offsets = .false.
        call libeos_attach(handle, 'skye2021')
        without = served(handle, ids, XA, 1e7_dp, 1e9_dp)
        call require_near('the offset', exp(with%res(i_lnE)) - exp(without%res(i_lnE)), OFFSET, 1e-8_dp*OFFSET)
    end subroutine

    !> Even between the question for the weight and that for the results.
    subroutine controls_can_change_in_a_run()
        real(dp), parameter :: XA(3) = [5e-5_dp, 0.4_dp, 0.6_dp], RHO = 1e7_dp, T = 1e8_dp
        integer :: handle, ids(3)

        ids = net_of([2, 6, 8], [4, 12, 16])
        handle = attached('skye2021')
        call change(has_offset=.false., trace_limit=0.0_dp)
        call change(has_offset=.false., trace_limit=1e-4_dp)
        call change(has_offset=.true., trace_limit=1e-4_dp)

    contains

        subroutine change(has_offset, trace_limit)
            logical, intent(in) :: has_offset
            real(dp), intent(in) :: trace_limit
            type(answer) :: before, got, expected
            integer :: fresh, ierr

            before = served(handle, ids, XA, RHO, T)
            call ask_weight(handle, ids, XA, RHO, T, got)
            requests(handle)%Skye_use_ion_offsets = has_offset
            requests(handle)%mass_fraction_limit_for_Skye = trace_limit
            call ask_results(handle, ids, XA, RHO, T, got, ierr)
            call require('the control has an effect', ierr == 0 .and. got%res(i_lnE) /= before%res(i_lnE))

            fresh = new_handle()
            requests(fresh) = requests(handle)
            call libeos_attach(fresh, 'skye2021')
            expected = served(fresh, ids, XA, RHO, T)
            call require_same_state('just after a change', got, expected, 0.0_dp)
            call require_same_state('after a change', served(handle, ids, XA, RHO, T), expected, 0.0_dp)
        end subroutine
    end subroutine

    subroutine missing_parts_are_added()
        real(dp), parameter :: RHO(2) = [1e-2_dp, 1e7_dp], T(2) = [1e8_dp, 3.7e6_dp]
        integer :: bare, whole, ids(1), i

        bare = attached('pc2010')
        whole = new_handle()
        call libeos_attach(whole, 'pc2010', settings=[character(32) :: 'radiation=on', 'phase.rule=free-energy'])
        ids = net_of([6], [12])
        do i = 1, size(RHO)
            call require_same_state('pc2010', served(bare, ids, [1.0_dp], RHO(i), T(i)), &
                                    served(whole, ids, [1.0_dp], RHO(i), T(i)), 0.0_dp)
        end do

        ! check.sh sees that a second time brings no second message.
        call libeos_attach(bare, 'pc2010')
    end subroutine

    subroutine one_phase_is_kept()
        type(answer) :: got
        integer :: handle, ids(1)

        ids = net_of([6], [12])
        handle = new_handle()
        call libeos_attach(handle, 'skye2021', settings=['phase.rule=liquid'])
        got = served(handle, ids, [1.0_dp], 1e6_dp, 1e6_dp)
        call require('it stays liquid at Γ = 360', all(got%res([i_phase, i_latent_ddlnT, i_latent_ddlnRho]) == 0))
        call libeos_attach(handle, 'skye2021', settings=['phase.rule=solid'])
        got = served(handle, ids, [1.0_dp], 1e6_dp, 4e6_dp)
        call require('it stays solid at Γ = 90', got%res(i_phase) == 1)
    end subroutine
end module
