!> Eos: an equation of state for dense, fully ionized plasma. Units are cgs.
!> Every subroutine sets status to EOS_OK or an error code, and may be called from many threads at once.
module libeos
    use eos_c
    implicit none
    private
    public :: eos_open, eos_bind, eos_bind_species, eos_select, eos_point, eos_evaluate, eos_invert
    public :: eos_unit, eos_flag_names, eos_warnings, eos_message, eos_close

    integer, parameter, public :: EOS_OK = 0, EOS_ERROR_INPUT = 1, EOS_ERROR_NULL = 2, EOS_ERROR_HANDLE = 3, &
                                  EOS_ERROR_FAILURE = 4, EOS_ERROR_RUNTIME = 5
    integer, parameter, public :: EOS_GIVEN_RHO_T = 0, EOS_GIVEN_RHO_U = 1, EOS_GIVEN_RHO_P = 2, EOS_GIVEN_RHO_S = 3, &
                                  EOS_GIVEN_P_T = 4, EOS_GIVEN_P_S = 5, EOS_GIVEN_RHO_H = 6, EOS_GIVEN_P_H = 7, &
                                  EOS_GIVEN_T_H = 8
    integer, parameter, public :: EOS_PHASE_LIQUID = 0, EOS_PHASE_SOLID = 1
    integer, parameter, public :: EOS_FLAG_PARTLY_IONIZED = 1, EOS_FLAG_PAIRS = 2, EOS_FLAG_QUANTUM_LIQUID = 4, &
                                  EOS_FLAG_FIT_RANGE = 8, EOS_FLAG_PHASE_FORCED = 16, EOS_FLAG_UNSTABLE = 32, &
                                  EOS_FLAG_INVALID = 64, EOS_FLAG_TWO_PHASE = 128, EOS_FLAG_NO_SOLUTION = 256, &
                                  EOS_FLAG_ILL_CONDITIONED = 512, EOS_FLAG_PHOTONS = 1024, &
                                  EOS_FLAG_NEUTRONS = 2048, EOS_FLAG_CONTINUED = 4096, &
                                  EOS_FLAG_SEVERAL_SOLUTIONS = 8192

    !> Terms, options and a phase rule.
    type, public :: eos_model
        type(c_ptr), private :: handle = c_null_ptr
    end type

    !> A model bound to its species.
    type, public :: eos_plasma
        type(c_ptr), private :: handle = c_null_ptr
    end type

    !> Quantities of a plasma.
    type, public :: eos_selection
        type(c_ptr), private :: handle = c_null_ptr
    end type

    interface eos_warnings
        module procedure eos_warnings, plasma_warnings
    end interface

    interface eos_close
        module procedure close_model, close_plasma, close_selection
    end interface

contains

    !> Opens a named model or a YAML file, with settings such as 'radiation=on'.
    subroutine eos_open(name, model, status, settings)
        character(*), intent(in) :: name
        type(eos_model), intent(out) :: model
        integer, intent(out) :: status
        character(*), intent(in), optional :: settings(:)
        type(c_strings), target :: strings

        call to_c(strings, settings)
        status = c_open(trim(name)//c_null_char, strings%pointers, strings%count, model%handle)
    end subroutine

    !> Binds nuclides such as 'c12'. Mass fractions are later given in this order.
    subroutine eos_bind(model, nuclides, plasma, status)
        type(eos_model), intent(in) :: model
        character(*), intent(in) :: nuclides(:)
        type(eos_plasma), intent(out) :: plasma
        integer, intent(out) :: status
        type(c_strings), target :: strings

        call to_c(strings, nuclides)
        status = c_bind(model%handle, strings%pointers, strings%count, plasma%handle)
    end subroutine

    !> Binds species of any charge Z and mass number A.
    subroutine eos_bind_species(model, names, charges, masses, plasma, status)
        type(eos_model), intent(in) :: model
        character(*), intent(in) :: names(:)
        real(c_double), intent(in) :: charges(:), masses(:)
        type(eos_plasma), intent(out) :: plasma
        integer, intent(out) :: status
        type(c_strings), target :: strings

        if (any([size(charges, kind=c_size_t), size(masses, kind=c_size_t)] /= size(names, kind=c_size_t))) then
            status = c_refuse('names, charges and masses must have one size'//c_null_char)
            return
        end if
        call to_c(strings, names)
        status = c_bind_species(model%handle, strings%pointers, charges, masses, strings%count, plasma%handle)
    end subroutine

    !> Chooses quantities by their column names.
    subroutine eos_select(plasma, names, selection, status)
        type(eos_plasma), intent(in) :: plasma
        character(*), intent(in) :: names(:)
        type(eos_selection), intent(out) :: selection
        integer, intent(out) :: status
        type(c_strings), target :: strings

        call to_c(strings, names)
        status = c_select(plasma%handle, strings%pointers, strings%count, selection%handle)
    end subroutine

    !> Evaluates one point.
    subroutine eos_point(selection, rho, T, fractions, results, status)
        type(eos_selection), intent(in) :: selection
        real(c_double), intent(in) :: rho, T
        real(c_double), intent(in), contiguous :: fractions(:)
        real(c_double), intent(out), contiguous :: results(:)
        integer, intent(out) :: status

        status = c_point(selection%handle, rho, T, fractions, size(fractions, kind=c_size_t), &
                         results, size(results, kind=c_size_t))
    end subroutine

    !> Evaluates n points into results(n, quantities), from fractions(species) or fractions(species, n).
    subroutine eos_evaluate(selection, rho, T, fractions, results, status, threads)
        type(eos_selection), intent(in) :: selection
        real(c_double), intent(in), contiguous :: rho(:), T(:)
        real(c_double), intent(in), contiguous, target :: fractions(..)
        real(c_double), intent(out), contiguous :: results(:, :)
        integer, intent(out) :: status
        integer, intent(in), optional :: threads

        status = check_shapes(rho, T, fractions, results)
        if (status /= EOS_OK) return
        status = c_evaluate(selection%handle, size(rho, kind=c_size_t), rho, T, c_loc(fractions), &
                            size(fractions, kind=c_size_t), results, size(results, kind=c_size_t), or_one(threads))
    end subroutine

    !> Finds the states that have the given pair. outcomes sums the inversion's flags that occurred at any point.
    !> With nearest, a point with no solution gets the state at the end of the range, and keeps its flag.
    subroutine eos_invert(selection, given, first, second, fractions, results, status, &
                          rho_guess, T_guess, threads, outcomes, nearest)
        type(eos_selection), intent(in) :: selection
        integer, intent(in) :: given
        real(c_double), intent(in), contiguous :: first(:), second(:)
        real(c_double), intent(in), contiguous, target :: fractions(..)
        real(c_double), intent(out), contiguous :: results(:, :)
        integer, intent(out) :: status
        real(c_double), intent(in), contiguous, optional :: rho_guess(:), T_guess(:)
        integer, intent(in), optional :: threads
        integer, intent(out), optional :: outcomes
        logical, intent(in), optional :: nearest
        procedure(inverter), pointer :: invert
        integer(c_int) :: found

        invert => c_invert
        if (present(nearest)) then
            if (nearest) invert => c_invert_nearest
        end if
        found = 0
        status = check_shapes(first, second, fractions, results)
        if (misfits(rho_guess, first) .or. misfits(T_guess, first)) &
            status = c_refuse('a guess must have a value for each point'//c_null_char)
        if (status == EOS_OK) &
            status = invert(selection%handle, int(given, c_int), size(first, kind=c_size_t), first, second, &
                            c_loc(fractions), size(fractions, kind=c_size_t), rho_guess, T_guess, &
                            results, size(results, kind=c_size_t), or_one(threads), found)
        if (present(outcomes)) outcomes = found
    end subroutine

    !> A quantity's unit; empty for a pure number.
    subroutine eos_unit(plasma, name, text, status)
        type(eos_plasma), intent(in) :: plasma
        character(*), intent(in) :: name
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        type(c_ptr) :: string

        status = c_unit(plasma%handle, trim(name)//c_null_char, string)
        call from_c(merge(string, c_null_ptr, status == EOS_OK), text)
    end subroutine

    !> Flags by name, such as 'pairs|unstable'.
    subroutine eos_flag_names(flags, text, status)
        integer, intent(in) :: flags
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        type(c_ptr) :: string

        status = c_flag_names(int(flags, c_int), string)
        call from_c(merge(string, c_null_ptr, status == EOS_OK), text)
    end subroutine

    !> Doubtful choices in the model and plugins that failed to load, one a line.
    subroutine eos_warnings(model, text, status)
        type(eos_model), intent(in) :: model
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        type(c_ptr) :: string

        status = c_warnings(model%handle, string)
        call from_c(merge(string, c_null_ptr, status == EOS_OK), text)
    end subroutine

    !> Doubts about the species, such as c21 where c12 may be meant, one a line.
    subroutine plasma_warnings(plasma, text, status)
        type(eos_plasma), intent(in) :: plasma
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        type(c_ptr) :: string

        status = c_plasma_warnings(plasma%handle, string)
        call from_c(merge(string, c_null_ptr, status == EOS_OK), text)
    end subroutine

    !> Why this thread's last failed call failed.
    function eos_message() result(text)
        ! Not of deferred length: gfortran would keep that in a variable shared by all threads.
        character(c_strlen(c_message())) :: text
        character(kind=c_char), pointer :: letters(:)

        call c_f_pointer(c_message(), letters, [len(text)])
        text = transfer(letters, text)
    end function

    subroutine close_model(model, status)
        type(eos_model), intent(inout) :: model
        integer, intent(out) :: status

        status = c_close_model(model%handle)
        model%handle = c_null_ptr
    end subroutine

    subroutine close_plasma(plasma, status)
        type(eos_plasma), intent(inout) :: plasma
        integer, intent(out) :: status

        status = c_close_plasma(plasma%handle)
        plasma%handle = c_null_ptr
    end subroutine

    subroutine close_selection(selection, status)
        type(eos_selection), intent(inout) :: selection
        integer, intent(out) :: status

        status = c_close_selection(selection%handle)
        selection%handle = c_null_ptr
    end subroutine

    !> The C library sees only total sizes, so it could not tell a transposed array.
    !> Sizes are of kind c_size_t, because a default integer would wrap around at 2**31.
    integer function check_shapes(first, second, fractions, results) result(status)
        real(c_double), intent(in) :: first(:), second(:), fractions(..), results(:, :)
        integer(c_size_t) :: points
        logical :: fractions_fit

        points = size(first, kind=c_size_t)
        fractions_fit = rank(fractions) < 2
        if (rank(fractions) == 2) fractions_fit = size(fractions, 2, kind=c_size_t) == points

        status = EOS_OK
        if (misfits(second, first)) then
            status = c_refuse('the two inputs must have one size'//c_null_char)
        else if (size(results, 1, kind=c_size_t) /= points) then
            status = c_refuse('results must have the shape (points, quantities)'//c_null_char)
        else if (.not. fractions_fit) then
            status = c_refuse('fractions must have the shape (species) or (species, points)'//c_null_char)
        end if
    end function

    logical function misfits(values, first)
        real(c_double), intent(in), optional :: values(:)
        real(c_double), intent(in) :: first(:)

        misfits = .false.
        if (present(values)) misfits = size(values, kind=c_size_t) /= size(first, kind=c_size_t)
    end function

    integer(c_int) function or_one(threads)
        integer, intent(in), optional :: threads

        or_one = 1
        if (present(threads)) or_one = int(threads, c_int)
    end function
end module
