!> Counts failures, and prints enough of them to be seen but not to bury MESA's own output.
module libeos_mesa_failures
    use, intrinsic :: iso_fortran_env, only: int64
    use libeos_mesa_messages, only: as_text, say
    use libeos_mesa_numbers, only: dp
    implicit none
    private
    public :: tally, report, count_of

    ! Each of this many is printed, and then one for each factor of this in their number.
    integer(int64), parameter :: FAILURES_PRINTED = 10

    type :: tally
        private
        integer(int64) :: count = 0
        integer(int64) :: next_printed = 1
    end type

contains

    subroutine report(self, rho, T, problem, is_rejected)
        type(tally), intent(inout) :: self
        real(dp), intent(in) :: rho, T
        character(*), intent(in) :: problem
        logical, intent(in) :: is_rejected
        character(:), allocatable :: line
        character(32) :: number

        !$omp critical (libeos_mesa_tallies)
        self%count = self%count + 1
        if (self%count == self%next_printed) then
            write (number, '(i0)') self%count
            line = 'failure '//trim(number)//' at rho = '//trim(as_text(rho))//', T = '//trim(as_text(T))
            if (is_rejected) then
                call say(line//' (rejected): '//problem)
            else
                call say(line//' (left to MESA): '//problem)
            end if

            self%next_printed = self%count + 1
            if (self%count >= FAILURES_PRINTED) then
                self%next_printed = self%count*FAILURES_PRINTED
                write (number, '(i0)') self%next_printed
                call say('further failures are counted, and the next to be printed is number '//trim(number))
            end if
        end if
        !$omp end critical (libeos_mesa_tallies)
    end subroutine

    integer(int64) function count_of(self)
        type(tally), intent(in) :: self

        !$omp critical (libeos_mesa_tallies)
        count_of = self%count
        !$omp end critical (libeos_mesa_tallies)
    end function
end module
