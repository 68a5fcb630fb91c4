!> The few functions of eos.h that the adapter calls. The module libeos would not do: MESA compiles to Fortran 2008,
!> and with a compiler of its own, which may not read our module files.
module libeos_mesa_c
    use, intrinsic :: iso_c_binding
    implicit none
    private
    public :: open_model, bind_species, select_columns, evaluate_point, model_warnings, plasma_warnings
    public :: close_model, close_plasma, close_selection

    integer(c_int), parameter :: EOS_OK = 0

    interface
        integer(c_int) function c_open(name, settings, count, model) bind(c, name='eos_open')
            import
            character(kind=c_char), intent(in) :: name(*)
            type(c_ptr), intent(in) :: settings(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: model
        end function

        integer(c_int) function c_bind(model, names, charges, masses, count, plasma) bind(c, name='eos_bind_species')
            import
            type(c_ptr), value :: model
            type(c_ptr), intent(in) :: names(*)
            real(c_double), intent(in) :: charges(*), masses(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: plasma
        end function

        integer(c_int) function c_select(plasma, names, count, selection) bind(c, name='eos_select')
            import
            type(c_ptr), value :: plasma
            type(c_ptr), intent(in) :: names(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: selection
        end function

        integer(c_int) function c_point(selection, rho, T, fractions, fraction_count, results, result_count) &
            bind(c, name='eos_point')
            import
            type(c_ptr), value :: selection
            real(c_double), value :: rho, T
            real(c_double), intent(in) :: fractions(*)
            real(c_double), intent(out) :: results(*)
            integer(c_size_t), value :: fraction_count, result_count
        end function

        integer(c_int) function c_model_warnings(model, text) bind(c, name='eos_warnings')
            import
            type(c_ptr), value :: model
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_plasma_warnings(plasma, text) bind(c, name='eos_plasma_warnings')
            import
            type(c_ptr), value :: plasma
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_close_model(model) bind(c, name='eos_close_model')
            import
            type(c_ptr), value :: model
        end function

        integer(c_int) function c_close_plasma(plasma) bind(c, name='eos_close_plasma')
            import
            type(c_ptr), value :: plasma
        end function

        integer(c_int) function c_close_selection(selection) bind(c, name='eos_close_selection')
            import
            type(c_ptr), value :: selection
        end function

        type(c_ptr) function c_message() bind(c, name='eos_message')
            import
        end function

        integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
            import
            type(c_ptr), value :: text
        end function
    end interface

    !> An array of C strings, and the storage it points into.
    type :: c_strings
        character(kind=c_char), allocatable :: letters(:, :)
        type(c_ptr), allocatable :: pointers(:)
        integer(c_size_t) :: count
    end type

contains

    ! Here and throughout the adapter, `problem` is allocated only on failure, and then says why.

    subroutine open_model(name, settings, model, problem)
        character(*), intent(in) :: name, settings(:)
        type(c_ptr), intent(out) :: model
        character(:), allocatable, intent(out) :: problem
        type(c_strings), target :: strings

        call to_c(settings, strings)
        call check(c_open(trim(name)//c_null_char, strings%pointers, strings%count, model), problem)
    end subroutine

    subroutine bind_species(model, names, charges, masses, plasma, problem)
        type(c_ptr), intent(in) :: model
        character(*), intent(in) :: names(:)
        real(c_double), intent(in) :: charges(size(names)), masses(size(names))
        type(c_ptr), intent(out) :: plasma
        character(:), allocatable, intent(out) :: problem
        type(c_strings), target :: strings

        call to_c(names, strings)
        call check(c_bind(model, strings%pointers, charges, masses, strings%count, plasma), problem)
    end subroutine

    subroutine select_columns(plasma, names, selection, problem)
        type(c_ptr), intent(in) :: plasma
        character(*), intent(in) :: names(:)
        type(c_ptr), intent(out) :: selection
        character(:), allocatable, intent(out) :: problem
        type(c_strings), target :: strings

        call to_c(names, strings)
        call check(c_select(plasma, strings%pointers, strings%count, selection), problem)
    end subroutine

    subroutine evaluate_point(selection, rho, T, fractions, results, problem)
        type(c_ptr), intent(in) :: selection
        real(c_double), intent(in) :: rho, T
        real(c_double), intent(in), contiguous :: fractions(:)
        real(c_double), intent(out), contiguous :: results(:)
        character(:), allocatable, intent(out) :: problem
        integer(c_size_t) :: fraction_count, result_count

        fraction_count = size(fractions)
        result_count = size(results)
        call check(c_point(selection, rho, T, fractions, fraction_count, results, result_count), problem)
    end subroutine

    !> The model's warnings, one a line; or why they cannot be had.
    subroutine model_warnings(model, lines)
        type(c_ptr), intent(in) :: model
        character(:), allocatable, intent(out) :: lines
        type(c_ptr) :: string

        call check(c_model_warnings(model, string), lines)
        if (.not. allocated(lines)) call from_c(string, lines)
    end subroutine

    !> The same for a plasma.
    subroutine plasma_warnings(plasma, lines)
        type(c_ptr), intent(in) :: plasma
        character(:), allocatable, intent(out) :: lines
        type(c_ptr) :: string

        call check(c_plasma_warnings(plasma, string), lines)
        if (.not. allocated(lines)) call from_c(string, lines)
    end subroutine

    ! Closing fails only for a handle that is not open, which would be a fault of the adapter.

    subroutine close_model(model)
        type(c_ptr), intent(in) :: model

        if (c_close_model(model) /= EOS_OK) error stop 'Eos: the adapter closed a model twice'
    end subroutine

    subroutine close_plasma(plasma)
        type(c_ptr), intent(in) :: plasma

        if (c_close_plasma(plasma) /= EOS_OK) error stop 'Eos: the adapter closed a plasma twice'
    end subroutine

    subroutine close_selection(selection)
        type(c_ptr), intent(in) :: selection

        if (c_close_selection(selection) /= EOS_OK) error stop 'Eos: the adapter closed a selection twice'
    end subroutine

    subroutine check(status, problem)
        integer(c_int), intent(in) :: status
        character(:), allocatable, intent(out) :: problem

        if (status /= EOS_OK) call from_c(c_message(), problem)
    end subroutine

    subroutine to_c(texts, strings)
        character(*), intent(in) :: texts(:)
        type(c_strings), intent(out), target :: strings
        integer :: i, length

        strings%count = size(texts)
        allocate (strings%letters(len(texts) + 1, size(texts)), strings%pointers(size(texts)))
        do i = 1, size(texts)
            length = len_trim(texts(i)) + 1
            strings%letters(:length, i) = transfer(trim(texts(i))//c_null_char, c_null_char, length)
            strings%pointers(i) = c_loc(strings%letters(1, i))
        end do
    end subroutine

    subroutine from_c(string, text)
        type(c_ptr), intent(in) :: string
        character(:), allocatable, intent(out) :: text
        character(kind=c_char), pointer :: letters(:)

        call c_f_pointer(string, letters, [c_strlen(string)])
        allocate (character(size(letters)) :: text)
        text(:) = transfer(letters, text)
    end subroutine
end module
