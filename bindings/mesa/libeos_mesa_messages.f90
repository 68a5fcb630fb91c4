!> What the adapter prints, on the standard output as MESA does. It is safe from many threads.
module libeos_mesa_messages
    use, intrinsic :: iso_fortran_env, only: output_unit
    use libeos_mesa_numbers, only: dp
    implicit none
    private
    public :: say, say_once, refuse, as_text

    character, parameter :: LINE_END = new_line('a')

    !> The lines that say_once has printed, with a line's end before and after each.
    character(:), allocatable :: said

contains

    subroutine say(line)
        character(*), intent(in) :: line

        !$omp critical (libeos_mesa_output)
        call print_line(line)
        !$omp end critical (libeos_mesa_output)
    end subroutine

    !> Prints those of these lines that are new.
    subroutine say_once(lines)
        character(*), intent(in) :: lines
        integer :: first, length

        !$omp critical (libeos_mesa_output)
        first = 1
        do while (first <= len(lines))
            length = index(lines(first:)//LINE_END, LINE_END) - 1
            call print_if_new(lines(first:first + length - 1))
            first = first + length + 1
        end do
        !$omp end critical (libeos_mesa_output)
    end subroutine

    !> Ends the run. An error code could be overlooked, and the star would then evolve on other physics.
    subroutine refuse(reason)
        character(*), intent(in) :: reason

        call say('error: '//reason)
        stop 1
    end subroutine

    !> Of fixed length: gfortran keeps the length of any other result in a variable that all threads share.
    character(16) function as_text(x)
        real(dp), intent(in) :: x

        write (as_text, '(es16.6e3)') x
        as_text = adjustl(as_text)
    end function

    subroutine print_if_new(line)
        character(*), intent(in) :: line

        if (.not. allocated(said)) said = LINE_END
        if (index(said, LINE_END//line//LINE_END) > 0) return
        said = said//line//LINE_END
        call print_line(line)
    end subroutine

    subroutine print_line(line)
        character(*), intent(in) :: line

        write (output_unit, '(2a)') 'Eos: ', line
        flush (output_unit)
    end subroutine
end module
