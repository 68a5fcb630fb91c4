!> Each way to fail. check.sh holds what is printed against messages.txt.
module failures
    use, intrinsic :: iso_fortran_env, only: int64
    use support
    implicit none
    private
    public :: test_failures

    real(dp), parameter :: XA(3) = [0.0_dp, 0.4_dp, 0.6_dp], RHO = 1e7_dp, T = 1e8_dp

    !> neut, c12 and o16.
    integer :: ids(3)

contains

    subroutine test_failures()
        ids = net_of([0, 6, 8], [1, 12, 16])
        call bad_input_is_rejected()
        call bad_results_are_rejected()
        call failures_can_fall_through()
        call warnings_are_passed_on_once()
    end subroutine

    subroutine bad_input_is_rejected()
        integer(int64), parameter :: QUIET_NAN = int(z'7FF8000000000000', int64)
        real(dp), parameter :: NEGATIVE(3) = [-2e-4_dp, 0.4_dp, 0.6_dp]
        type(answer) :: got
        real(dp) :: nan
        integer :: handle, j

        nan = transfer(QUIET_NAN, nan)
        handle = attached('skye2021')
        call expect_rejection(handle, ids, NEGATIVE, RHO, T)
        call expect_rejection(handle, ids, [nan, 0.4_dp, 0.6_dp], RHO, T)
        call expect_rejection(handle, ids, [0.0_dp, huge(T), huge(T)], RHO, T)
        call expect_rejection(handle, ids, 0*XA, RHO, T)
        call expect_rejection(handle, ids, [1.0_dp, 0.0_dp, 0.0_dp], RHO, T)
        call expect_rejection(handle, ids, XA, RHO, nan)
        call expect_rejection(handle, net_of([(6, j=1, 501)], [(12, j=1, 501)]), [(1/501.0_dp, j=1, 501)], RHO, T)

        ! The library refuses: the nuclei alone are too thin.
        call expect_rejection(handle, ids, [0.5_dp, 0.5_dp, 0.0_dp], 1.5e-12_dp, T)

        got = ask(handle, ids, NEGATIVE, 1.0_dp, 1e5_dp)
        call require('negatives outside the region are not our concern', .not. got%is_rejected .and. got%weight == 0)
        got = served(handle, ids, XA, RHO, T)
        call require('only failures are counted', libeos_failures(handle) == 8)
    end subroutine

    subroutine bad_results_are_rejected()
        integer :: handle

        ! The Coulomb attraction outweighs the electrons of thin, cold matter: first in U, and then in P.
        handle = new_handle()
        requests(handle)%Skye_use_ion_offsets = .false.
        call libeos_attach(handle, 'skye2021', region=libeos_region(log_rho=0.0_dp, only_ionized=.false.))
        call expect_rejection(handle, ids, XA, 1e2_dp, 1e4_dp)
        call expect_rejection(handle, ids, XA, 1e1_dp, 1e4_dp)

        call libeos_attach(handle, 'ideal')
        call expect_rejection(handle, ids, XA, 1e10_dp, 1e5_dp)
        call libeos_attach(handle, 'faulty.yaml', settings=['fault.negative_cv=1'])
        call expect_rejection(handle, ids, XA, RHO, T)
        call libeos_attach(handle, 'faulty.yaml', settings=['fault.negative_stiffness=1'])
        call expect_rejection(handle, ids, XA, RHO, T)

        ! The term is not finite here.
        call libeos_attach(handle, 'faulty.yaml')
        call expect_rejection(handle, ids, XA, RHO, 1e6_dp)
    end subroutine

    subroutine failures_can_fall_through()
        integer, parameter :: FAILURE_COUNT = 150
        type(answer) :: got
        integer :: handle, ierr, i

        handle = new_handle()
        call libeos_attach(handle, 'skye2021', fall_through=.true.)
        !$omp parallel do num_threads(4) private(got)
        do i = 1, FAILURE_COUNT
            call ask_weight(handle, ids, 0*XA, RHO, T, got)
            call require('MESA is left to go on', .not. got%is_rejected .and. got%weight == 0)
        end do
        call require('every failure is counted', libeos_failures(handle) == FAILURE_COUNT)

        ! As under an other_eos_frac of the user's own.
        handle = attached('skye2021')
        call ask_results(handle, ids, XA, 1e16_dp, T, got, ierr)
        call require('results out of range fail', ierr /= 0 .and. libeos_failures(handle) == 1)
    end subroutine

    subroutine warnings_are_passed_on_once()
        type(answer) :: got
        integer :: handle, i

        handle = new_handle()
        call libeos_attach(handle, 'pc2010', settings=[character(32) :: &
                           'ideal-electrons.method=analytic', 'ocp-crystal.lattice=fcc'])
        do i = 1, 3000
            got = served(handle, ids, XA, RHO, T)
        end do
    end subroutine

    subroutine expect_rejection(handle, net, fractions, density, temperature)
        integer, intent(in) :: handle, net(:)
        real(dp), intent(in) :: fractions(:), density, temperature
        type(answer) :: got

        got = ask(handle, net, fractions, density, temperature)
        call require('the state is rejected', got%is_rejected)
    end subroutine
end module
