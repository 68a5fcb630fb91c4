!> Threads that change between nets, traces and stars must get what one thread gets.
module threads
    use omp_lib, only: omp_get_num_threads
    use support
    implicit none
    private
    public :: test_threads

    integer, parameter :: CALLS = 240, THREAD_COUNT = 4

    ! The most that the library takes, so that check.sh's small stacks meet the largest net.
    integer, parameter :: MOST_SPECIES = 500

    integer :: ids(MOST_SPECIES)

contains

    subroutine test_threads()
        type(answer), allocatable :: together(:)
        type(answer) :: alone
        integer :: stars(2), i, j

        ids = net_of([(2 + modulo(j, 25), j=1, MOST_SPECIES)], &
                     [(2*(2 + modulo(j, 25)) + int(j/25.0), j=1, MOST_SPECIES)])
        allocate (together(CALLS))

        ! Fresh stars, so that the threads race to bind each net.
        stars = [attached('skye2021', trace_limit=1e-4_dp), attached('stellar2026')]
        !$omp parallel do num_threads(THREAD_COUNT) schedule(dynamic)
        do i = 1, CALLS
            call require('there are several threads', omp_get_num_threads() == THREAD_COUNT)
            call make_call(stars, i, together(i))
        end do

        ! Other stars and another order, so that a wrong plasma would not be wrong alike.
        stars = [attached('skye2021', trace_limit=1e-4_dp), attached('stellar2026')]
        do i = CALLS, 1, -1
            call make_call(stars, i, alone)
            call require_same_state('on threads', together(i), alone, 0.0_dp)
            call require_near('d_dxa on threads', together(i)%d_dxa, alone%d_dxa, 0.0_dp)
        end do

        call results_are_not_stale(stars)
    end subroutine

    subroutine make_call(stars, i, got)
        integer, intent(in) :: stars(2), i
        type(answer), intent(out) :: got
        real(dp), allocatable :: xa(:)
        integer :: first, species

        ! Nets of one size but other species, and of other sizes.
        first = 1 + modulo(i, 3)
        species = 3 + modulo(i, 5)
        if (modulo(i, 59) == 0) then
            first = 1
            species = MOST_SPECIES
        end if

        allocate (xa(species), source=1.0_dp/species)
        xa(1 + modulo(i, species)) = 1e-6_dp
        got = served(stars(1 + modulo(i, 2)), ids(first:first + species - 1), xa, 1e7_dp, 1e6_dp*(1 + modulo(i, 97)))
    end subroutine

    !> What was kept from the question for the weight must not answer for another star, net or state.
    subroutine results_are_not_stale(stars)
        integer, intent(in) :: stars(2)
        real(dp), parameter :: XA(2) = [0.3_dp, 0.7_dp], RHO = 1e7_dp, T = 1e8_dp

        call after_other_weight(stars(2), ids(1:2), XA, RHO, T)
        call after_other_weight(stars(1), ids(2:3), XA, RHO, T)
        call after_other_weight(stars(1), ids(1:1), [1.0_dp], RHO, T)
        call after_other_weight(stars(1), ids(1:2), 1 - XA, RHO, T)
        call after_other_weight(stars(1), ids(1:2), XA, 2*RHO, T)
        call after_other_weight(stars(1), ids(1:2), XA, RHO, 2*T)

    contains

        subroutine after_other_weight(other_star, other_ids, other_xa, other_rho, other_T)
            integer, intent(in) :: other_star, other_ids(:)
            real(dp), intent(in) :: other_xa(:), other_rho, other_T
            type(answer) :: got
            integer :: ierr

            call ask_weight(other_star, other_ids, other_xa, other_rho, other_T, got)
            call ask_results(stars(1), ids(1:2), XA, RHO, T, got, ierr)
            call require('results come without their weight', ierr == 0)
            call require_same_state('after another weight', got, served(stars(1), ids(1:2), XA, RHO, T), 0.0_dp)
        end subroutine
    end subroutine
end module
