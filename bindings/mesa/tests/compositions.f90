!> d_dxa, traces, and the odd species of MESA's nets.
module compositions
    use support
    implicit none
    private
    public :: test_compositions

    ! Hot matter, a liquid and a crystal.
    real(dp), parameter :: RHO(3) = [1e3_dp, 1e7_dp, 1e7_dp], T(3) = [3e8_dp, 3e7_dp, 1e6_dp]

    integer, parameter :: BY_X(2) = [i_lnPgas, i_lnE]

    !> Handles without traces and with them.
    integer :: exact, quick

contains

    subroutine test_compositions()
        integer :: ids(7)

        exact = attached('skye2021')
        quick = attached('skye2021', trace_limit=1e-4_dp)

        ! neut, prot, he4, c12, o16, fe56 and zn60. MESA's own differences give sums that are not 1.
        ids = net_of([0, 1, 2, 6, 8, 26, 30], [1, 1, 4, 12, 16, 56, 60])
        call d_dxa_is_differences(exact, ids, [0.02_dp, 0.01_dp, 0.03_dp, 0.4_dp, 0.5_dp, 0.03_dp, 0.01_dp])
        call d_dxa_is_differences(exact, ids, [0.0_dp, 0.01_dp, 0.03_dp, 0.6_dp, 0.5_dp, 0.03_dp, 0.0_dp])
        call d_dxa_is_differences(quick, ids, [1e-6_dp, 0.0_dp, 3e-5_dp, 0.4_dp, 0.6_dp, 5e-5_dp, 1e-99_dp])
        call traces_change_little()
        call traces_in_a_pure_plasma()
        call d_dxa_in_a_pure_plasma()
        call twins_count_as_one()
        call neutrons_are_an_ideal_gas()
        call slight_negatives_are_zero()
    end subroutine

    !> Varies one fraction alone, as MESA does, and only upward, since some are 0.
    subroutine d_dxa_is_differences(handle, ids, xa)
        integer, intent(in) :: handle, ids(:)
        real(dp), intent(in) :: xa(:)
        real(dp), parameter :: STEP = 1e-6_dp, TOLERANCE = 1e-6_dp
        type(answer) :: got, once, twice
        real(dp) :: shift(size(xa))
        integer :: i, j

        do i = 1, size(RHO)
            got = served(handle, ids, xa, RHO(i), T(i))
            do j = 1, size(xa)
                shift = 0
                shift(j) = STEP
                once = served(handle, ids, xa + shift, RHO(i), T(i))
                twice = served(handle, ids, xa + 2*shift, RHO(i), T(i))
                call require_near('d_dxa', got%d_dxa(BY_X, j), &
                                  (4*once%res(BY_X) - twice%res(BY_X) - 3*got%res(BY_X))/(2*STEP), TOLERANCE)
                call require('its other rows are 0', count(got%d_dxa(:, j) /= 0) <= size(BY_X))
            end do
        end do
    end subroutine

    !> The manual's claim: lnPgas and lnE change by less than a trace's own fraction.
    subroutine traces_change_little()
        real(dp), parameter :: TRACE = 9e-5_dp, XA(5) = [TRACE, TRACE, 0.4_dp, 0.6_dp, TRACE]
        type(answer) :: got, expected
        integer :: ids(5), handle, i

        ids = net_of([1, 2, 6, 8, 26], [1, 4, 12, 16, 56])
        do i = 1, size(RHO)
            got = served(quick, ids, XA, RHO(i), T(i))
            expected = served(exact, ids, XA, RHO(i), T(i))
            call require_near('with traces', got%res(BY_X), expected%res(BY_X), TRACE)
            call require('the traces are not counted in full', any(got%res(BY_X) /= expected%res(BY_X)))
        end do

        ! Without interactions, only the numbers of ions and electrons matter.
        handle = attached('ideal', trace_limit=1e-4_dp)
        got = served(handle, ids, XA, RHO(1), T(1))
        handle = attached('ideal')
        expected = served(handle, ids, XA, RHO(1), T(1))
        call require_near('ideal traces', got%res(BY_X), expected%res(BY_X), 1e-13_dp)
        call require_near('their d_dxa', got%d_dxa, expected%d_dxa, 1e-13_dp)
    end subroutine

    !> Carbon alone cannot stand in for oxygen, nor can so little oxygen for the helium.
    subroutine traces_in_a_pure_plasma()
        real(dp), parameter :: XA(3) = [2e-5_dp, 1.0_dp, 9e-5_dp]
        integer :: ids(3)

        ids = net_of([2, 6, 8], [4, 12, 16])
        call require_same_state('nearly pure', served(quick, ids, XA, RHO(2), T(2)), &
                                served(exact, ids, XA, RHO(2), T(2)), 0.0_dp)
        call require_same_state('pure', served(quick, ids, [0.0_dp, 1.0_dp, 0.0_dp], RHO(2), T(2)), &
                                served(exact, ids(2:2), [1.0_dp], RHO(2), T(2)), 1e-13_dp)
    end subroutine

    !> In helium, whichever trace is the largest.
    subroutine d_dxa_in_a_pure_plasma()
        real(dp), parameter :: DENSITY = 1e5_dp, TEMPERATURE = 1e7_dp, STEP = 1e-7_dp, TOLERANCE = 1e-5_dp
        real(dp), parameter :: PURE_HELIUM(5) = [1e-20_dp, 1.0_dp, 1e-20_dp, 1e-20_dp, 1e-20_dp]
        integer, parameter :: TRACES(4) = [1, 3, 4, 5]
        type(answer) :: got, expected, stepped
        real(dp) :: xa(5), shifted(5)
        integer :: ids(5), linear, largest, j

        ! The slopes of the liquid's mixing term depend on the ratios of the traces, which a step would change.
        linear = new_handle()
        call libeos_attach(linear, 'skye2021', settings=['liquid-mixing=off'])

        ids = net_of([1, 2, 6, 8, 26], [1, 4, 12, 16, 56])
        do largest = 1, size(TRACES)
            xa = PURE_HELIUM
            xa(TRACES(largest)) = 1e-12_dp
            got = served(quick, ids, xa, DENSITY, TEMPERATURE)
            expected = served(exact, ids, xa, DENSITY, TEMPERATURE)
            call require_near('d_dxa in helium', got%d_dxa, expected%d_dxa, 0.0_dp)

            got = served(linear, ids, xa, DENSITY, TEMPERATURE)
            do j = 1, size(xa)
                shifted = xa
                shifted(j) = xa(j) + STEP
                stepped = served(linear, ids, shifted, DENSITY, TEMPERATURE)
                call require_near('its differences', got%d_dxa(BY_X, j), (stepped%res(BY_X) - got%res(BY_X))/STEP, &
                                  TOLERANCE)
            end do
        end do
    end subroutine

    !> h1 and prot; al26-1 and al26-2.
    subroutine twins_count_as_one()
        type(answer) :: split, merged
        integer :: ids(5), i

        ids = net_of([1, 1, 8, 13, 13], [1, 1, 16, 26, 26])
        do i = 1, size(RHO)
            split = served(quick, ids, [0.004_dp, 0.006_dp, 0.79_dp, 0.05_dp, 0.15_dp], RHO(i), T(i))
            merged = served(quick, ids([1, 3, 4]), [0.01_dp, 0.79_dp, 0.2_dp], RHO(i), T(i))
            call require_same_state('twins', split, merged, 1e-11_dp)
            call require_near('their d_dxa', split%d_dxa, merged%d_dxa(:, [1, 1, 2, 3, 3]), 1e-11_dp)
        end do
    end subroutine

    !> A neutron and a he3 have the mass, the ions and the electrons of two h2. If ideal, they differ only in entropy.
    subroutine neutrons_are_an_ideal_gas()
        integer, parameter :: SAME(*) = [i_lnPgas, i_eta, i_Cv, i_Cp, i_gamma1, i_mu, i_lnfree_e]
        ! In k per ion: masses of 1 and 3 in place of 2, and the mixing of two kinds.
        real(dp), parameter :: MORE_ENTROPY = 0.75_dp*log(3.0_dp) - 1.5_dp*log(2.0_dp) + log(2.0_dp)
        type(answer) :: got, expected
        integer :: handle

        handle = attached('ideal')
        got = served(handle, net_of([0, 2], [1, 3]), [0.25_dp, 0.75_dp], RHO(1), T(1))
        expected = served(handle, net_of([1], [2]), [1.0_dp], RHO(1), T(1))
        call require_near('with neutrons', got%res(SAME), expected%res(SAME), 1e-12_dp*abs(expected%res(SAME)))
        call require_near('their entropy', (exp(got%res(i_lnS)) - exp(expected%res(i_lnS)))/(GAS_CONSTANT/2), &
                          MORE_ENTROPY, 1e-8_dp)
    end subroutine

    subroutine slight_negatives_are_zero()
        type(answer) :: got, expected
        integer :: ids(4)

        ids = net_of([0, 2, 6, 8], [1, 4, 12, 16])
        got = served(quick, ids, [-1e-20_dp, -1e-4_dp, 0.4_dp, 0.6_dp], RHO(2), T(2))
        expected = served(quick, ids, [0.0_dp, 0.0_dp, 0.4_dp, 0.6_dp], RHO(2), T(2))
        call require_same_state('with negatives', got, expected, 0.0_dp)
        call require_near('their d_dxa', got%d_dxa, expected%d_dxa, 0.0_dp)
    end subroutine
end module
