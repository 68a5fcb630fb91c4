!> Writes the rows that against_cli.py compares, and checks the errors. Usage: test OUTPUT
program test
    use, intrinsic :: iso_fortran_env, only: real64, int64, error_unit
    use, intrinsic :: iso_c_binding, only: c_f_pointer, c_loc
    use eos
    use omp_lib
    implicit none
    integer, parameter :: q = 9
    real(real64), allocatable :: rho(:), T(:), P(:), U(:), S(:), H(:), x(:, :), results(:, :)
    type(eos_selection) :: selections(0:3)
    character(256) :: path
    integer :: n, i, input, output, status, outcomes

    open (newunit=input, file='points.txt', action='read')
    read (input, *) n
    allocate (rho(n), T(n), P(n), U(n), S(n), H(n), x(2, n), results(n, q))
    read (input, *) (rho(i), T(i), P(i), U(i), S(i), H(i), x(:, i), i=1, n)
    call get_command_argument(1, path)
    open (newunit=output, file=path, action='write')

    !$omp parallel num_threads(4)
    call from_thread(omp_get_thread_num())
    !$omp end parallel

    call eos_evaluate(selections(0), rho, T, x, results, status)
    call write_rows('batch', 1, results, status)
    call eos_evaluate(selections(0), rho, T, x(:, 1), results, status)
    call write_rows('shared', 1, results, status)
    call eos_evaluate(selections(0), rho, T, x, results, status, threads=2)
    call write_rows('workers', 1, results, status)
    call eos_invert(selections(0), EOS_GIVEN_RHO_U, rho, U, x, results, status, T_guess=1.01_real64*T, &
                    outcomes=outcomes)
    call write_rows('guess', 1, results, status)
    call require(iand(outcomes, EOS_FLAG_NO_SOLUTION) /= 0, 'outcomes')
    call invert('rho-U', EOS_GIVEN_RHO_U, rho, U)
    call invert('rho-P', EOS_GIVEN_RHO_P, rho, P)
    call invert('rho-S', EOS_GIVEN_RHO_S, rho, S)
    call invert('P-T', EOS_GIVEN_P_T, P, T)
    call invert('P-S', EOS_GIVEN_P_S, P, S)
    call invert('rho-H', EOS_GIVEN_RHO_H, rho, H)
    call invert('P-H', EOS_GIVEN_P_H, P, H)
    call invert('T-H', EOS_GIVEN_T_H, T, H)
    call eos_invert(selections(0), EOS_GIVEN_RHO_U, rho, U/2, x, results, status, nearest=.true.)
    call write_rows('nearest', 1, results, status)
    call check_species_and_texts()
    call check_flags()
    call check_huge_sizes(selections(0))
    call check_errors(selections(0))
    close (output)

contains

    subroutine require(condition, what)
        logical, intent(in) :: condition
        character(*), intent(in) :: what

        if (condition) return
        write (error_unit, '(4a)') 'failed: ', what, ': ', eos_message()
        error stop 1
    end subroutine

    subroutine fails(found, code, words)
        integer, intent(in) :: found, code
        character(*), intent(in) :: words

        call require(found == code .and. index(eos_message(), words) > 0, words)
    end subroutine

    subroutine write_rows(label, first, values, found)
        character(*), intent(in) :: label
        integer, intent(in) :: first, found
        real(real64), intent(in) :: values(:, :)
        character(:), allocatable :: flags
        integer :: row, code

        call require(found == EOS_OK, label)
        do row = 1, size(values, 1)
            call eos_flag_names(nint(values(row, q)), flags, code)
            call require(code == EOS_OK, 'flag names')
            !$omp critical
            write (output, '(a, 1x, i0, 8es26.17e3, 2a)') label, first + row - 2, values(row, :q - 1), ' =', flags
            !$omp end critical
        end do
    end subroutine

    !> The first calls race to start .NET; then all threads share one selection.
    subroutine from_thread(thread)
        integer, intent(in) :: thread
        type(eos_model) :: model
        type(eos_plasma) :: plasma
        real(real64) :: one(1, q)
        integer :: first, last, row, code

        call require(omp_get_num_threads() == 4, 'four threads')
        call eos_open('pc2010', model, code, &
                      settings=[character(32) :: 'radiation=on', 'mine.formula=1e-3 * log1p(Gamma)'])
        call require(code == EOS_OK, 'open')
        call eos_bind(model, ['c12', 'o16'], plasma, code)
        call eos_select(plasma, [character(6) :: 'rho', 'T', 'P', 'U', 'S', 'cv', 'mu.c12', 'phase', 'flags'], &
                        selections(thread), code)
        call require(code == EOS_OK, 'select')
        call eos_close(model, code)
        call eos_close(plasma, code)
        !$omp barrier
        first = n*thread/4 + 1
        last = n*(thread + 1)/4
        call eos_evaluate(selections(0), rho(first:last), T(first:last), x(:, first:last), results(first:last, :), code)
        call write_rows('threads', first, results(first:last, :), code)
        do row = first, last
            call eos_point(selections(0), rho(row), T(row), x(:, row), one(1, :), code)
            call write_rows('point', row, one, code)
        end do
    end subroutine

    subroutine invert(label, given, first, second)
        character(*), intent(in) :: label
        integer, intent(in) :: given
        real(real64), intent(in) :: first(:), second(:)

        call eos_invert(selections(0), given, first, second, x, results, status, nearest=.false.)
        call write_rows(label, 1, results, status)
    end subroutine

    subroutine check_species_and_texts()
        type(eos_model) :: model
        type(eos_plasma) :: plasma
        type(eos_selection) :: selection
        character(:), allocatable :: text
        real(real64) :: own(2, 1), named(2, q), strided(2, 2)

        call eos_open('pc2010', model, status, &
                      settings=[character(32) :: 'radiation=on', 'mine.formula=1e-3 * log1p(Gamma)'])
        call eos_warnings(model, text, status)
        call require(status == EOS_OK .and. text == '', 'warnings')
        call eos_bind_species(model, ['carbon', 'oxygen'], [6d0, 8d0], [12d0, 16d0], plasma, status)
        call eos_select(plasma, ['P'], selection, status)
        strided = transpose(x(:, :2))
        call eos_evaluate(selection, rho(:2), T(:2), strided(1, :), own, status)
        call require(status == EOS_OK, 'own species')
        call eos_evaluate(selections(0), rho(:2), T(:2), x(:, 1), named, status)
        call require(all(abs(own(:, 1)/named(:, 3) - 1) < 1d-14), 'own species and strided fractions')
        call eos_unit(plasma, 'P', text, status)
        call require(text == 'dyn/cm^2', 'unit')
        call eos_warnings(plasma, text, status)
        call require(status == EOS_OK .and. text == '', 'no doubt about own species')
        call eos_bind(model, ['c21'], plasma, status)
        call eos_warnings(plasma, text, status)
        call require(status == EOS_OK .and. index(text, 'Did you mean c12?') > 0, 'doubt about c21')
    end subroutine

    subroutine check_flags()
        integer, parameter :: flags(*) = [ &
            EOS_FLAG_PARTLY_IONIZED, EOS_FLAG_PAIRS, EOS_FLAG_QUANTUM_LIQUID, EOS_FLAG_FIT_RANGE, &
            EOS_FLAG_PHASE_FORCED, EOS_FLAG_UNSTABLE, EOS_FLAG_INVALID, EOS_FLAG_TWO_PHASE, &
            EOS_FLAG_NO_SOLUTION, EOS_FLAG_ILL_CONDITIONED, EOS_FLAG_PHOTONS, EOS_FLAG_NEUTRONS, &
            EOS_FLAG_CONTINUED, EOS_FLAG_SEVERAL_SOLUTIONS]
        character(*), parameter :: names(*) = [character(20) :: &
            'partly-ionized', 'pairs', 'quantum-liquid', 'fit-range', &
            'phase-forced', 'unstable', 'invalid', 'two-phase', &
            'no-solution', 'ill-conditioned', 'photons', 'neutrons', &
            'continued', 'several-solutions']
        character(:), allocatable :: text
        integer :: k

        do k = 1, size(flags)
            call eos_flag_names(flags(k), text, status)
            call require(text == names(k), names(k))
        end do
        ! The library has no flag beyond these.
        call eos_flag_names(sum(flags) + 1, text, status)
        call fails(status, EOS_ERROR_INPUT, 'not a sum of flags')
    end subroutine

    !> In a default integer, 2**32 + 1 values would count as one. They are never read.
    subroutine check_huge_sizes(selection)
        type(eos_selection), intent(in) :: selection
        real(real64), target :: first_value
        real(real64), pointer, contiguous :: long(:)
        real(real64) :: one(1, q)

        first_value = 1d7
        call c_f_pointer(c_loc(first_value), long, [2_int64**32 + 1])
        call eos_evaluate(selection, rho(:1), long, x(:, 1), one, status)
        call fails(status, EOS_ERROR_INPUT, 'one size')
        call eos_invert(selection, EOS_GIVEN_RHO_U, rho(:1), U(:1), x(:, 1), one, status, T_guess=long)
        call fails(status, EOS_ERROR_INPUT, 'guess')
    end subroutine

    subroutine check_errors(selection)
        type(eos_selection), intent(inout) :: selection
        type(eos_selection) :: copy
        type(eos_model) :: model
        type(eos_plasma) :: plasma
        real(real64) :: nan, one(1, q), transposed(q, 1)

        nan = transfer(-1_int64, nan)
        call eos_open('pc2001', model, status)
        call fails(status, EOS_ERROR_INPUT, 'pc2001')
        call eos_bind(model, ['c12'], plasma, status)
        call fails(status, EOS_ERROR_NULL, 'null pointer')
        call eos_evaluate(selection, [nan], T(:1), x(:, 1), one, status)
        call fails(status, EOS_ERROR_INPUT, 'rho = NaN')
        call eos_point(selection, rho(1), nan, x(:, 1), one(1, :), status)
        call fails(status, EOS_ERROR_INPUT, 'T = NaN')
        call eos_evaluate(selection, rho(:1), T(:1), x(:, 1), transposed, status)
        call fails(status, EOS_ERROR_INPUT, '(points, quantities)')
        call eos_evaluate(selection, rho, T, transpose(x), results, status)
        call fails(status, EOS_ERROR_INPUT, '(species, points)')
        call eos_evaluate(selection, rho, T(:1), x, results, status)
        call fails(status, EOS_ERROR_INPUT, 'one size')
        call eos_invert(selection, EOS_GIVEN_RHO_U, rho, U, x, results, status, T_guess=T(:1))
        call fails(status, EOS_ERROR_INPUT, 'guess')
        copy = selection
        call eos_close(selection, status)
        call eos_point(copy, rho(1), T(1), x(:, 1), one(1, :), status)
        call fails(status, EOS_ERROR_HANDLE, 'closed')
    end subroutine
end program
