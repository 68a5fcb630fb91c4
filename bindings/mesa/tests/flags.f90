!> States that the library flags. check.sh holds what is printed against flags.txt.
module flags
    use support
    implicit none
    private
    public :: test_flags

    ! Enough for some tens to be examined.
    integer, parameter :: STATES = 2000

contains

    subroutine test_flags()
        call suspect_states_are_all_examined()
        call sound_states_have_no_flag()
        call the_edge_of_the_window_is_seen(net_of([2, 6, 8], [4, 12, 16]), [0.05_dp, 0.45_dp, 0.5_dp], 1e7_dp, 9e5_dp)
        call the_edge_of_the_window_is_seen(net_of([26], [56]), [1.0_dp], 1e5_dp, 1.5e7_dp)
    end subroutine

    subroutine suspect_states_are_all_examined()
        type(answer) :: got
        integer :: handle, ids(1), log_rho

        handle = attached('skye2021')
        ids = net_of([2], [4])
        do log_rho = 8, 10
            got = served(handle, ids, [1.0_dp], 10.0_dp**log_rho, 10**5.5_dp)
            call require('grad_ad is negative', got%res(i_grad_ad) < 0)
        end do
        call require('each is examined', libeos_examined(handle) == 3)
        call require('each is a quantum liquid', libeos_flagged(handle, 'quantum-liquid') == 3)
        call require('each is kept liquid', libeos_flagged(handle, 'phase-forced') == 3)
    end subroutine

    !> Radiation matters here, which the library would flag, since the adapter asks it for the gas alone.
    subroutine sound_states_have_no_flag()
        integer :: handle

        handle = attached('stellar2026')
        call cool(handle, net_of([6], [12]), [1.0_dp], 1e3_dp, 2e8_dp, threads=1)
        call require('some states are examined', 120*libeos_examined(handle) > STATES)
        call require('most are not', 30*libeos_examined(handle) < STATES)
        call require('none is flagged', libeos_flagged(handle, 'phase-forced') == 0)
    end subroutine

    subroutine the_edge_of_the_window_is_seen(ids, xa, rho, coldest)
        integer, intent(in) :: ids(:)
        real(dp), intent(in) :: xa(:), rho, coldest
        ! The default region leaves out iron at 1e5 g/cm³.
        type(libeos_region), parameter :: WIDER = libeos_region(only_ionized=.false.)
        integer :: alone, together

        alone = new_handle()
        call libeos_attach(alone, 'stellar2026', region=WIDER)
        call cool(alone, ids, xa, rho, coldest, threads=1)
        call require('the phase is forced', libeos_flagged(alone, 'phase-forced') > 0)
        call require('but not everywhere', libeos_flagged(alone, 'phase-forced') < libeos_examined(alone))

        together = new_handle()
        call libeos_attach(together, 'stellar2026', region=WIDER)
        call cool(together, ids, xa, rho, coldest, threads=4)
        call require('threads examine as many', libeos_examined(together) == libeos_examined(alone))
        call require('and flag as many', &
                     libeos_flagged(together, 'phase-forced') == libeos_flagged(alone, 'phase-forced'))
    end subroutine

    !> From twice the coldest temperature down to it.
    subroutine cool(handle, ids, xa, rho, coldest, threads)
        integer, intent(in) :: handle, ids(:), threads
        real(dp), intent(in) :: xa(:), rho, coldest
        integer :: i

        !$omp parallel do num_threads(threads) schedule(dynamic)
        do i = 1, STATES
            call visit(coldest*2**(1 - real(i, dp)/STATES))
        end do

    contains

        subroutine visit(T)
            real(dp), intent(in) :: T
            type(answer) :: got

            got = served(handle, ids, xa, rho, T)
        end subroutine
    end subroutine
end module
