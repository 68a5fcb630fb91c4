!> The functions of eos.h, and the conversion of strings. Programs use the module eos instead.
module eos_c
    use, intrinsic :: iso_c_binding
    implicit none

    abstract interface
        integer(c_int) function from_names(parent, names, count, handle) bind(c)
            import
            type(c_ptr), value :: parent
            type(c_ptr), intent(in) :: names(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: handle
        end function

        integer(c_int) function inverter(selection, given, n, first, second, fractions, fraction_count, &
                                         rho_guess, T_guess, results, result_count, threads, outcomes) bind(c)
            import
            type(c_ptr), value :: selection, fractions
            integer(c_int), value :: given, threads
            integer(c_size_t), value :: n, fraction_count, result_count
            real(c_double), intent(in) :: first(*), second(*)
            real(c_double), intent(in), optional :: rho_guess(*), T_guess(*)
            real(c_double), intent(out) :: results(*)
            integer(c_int), intent(out) :: outcomes
        end function

        integer(c_int) function closer(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end function
    end interface

    procedure(from_names), bind(c, name='eos_bind') :: c_bind
    procedure(from_names), bind(c, name='eos_select') :: c_select
    procedure(inverter), bind(c, name='eos_invert') :: c_invert
    procedure(inverter), bind(c, name='eos_invert_nearest') :: c_invert_nearest
    procedure(closer), bind(c, name='eos_close_model') :: c_close_model
    procedure(closer), bind(c, name='eos_close_plasma') :: c_close_plasma
    procedure(closer), bind(c, name='eos_close_selection') :: c_close_selection

    interface
        integer(c_int) function c_open(name, settings, count, model) bind(c, name='eos_open')
            import
            character(kind=c_char), intent(in) :: name(*)
            type(c_ptr), intent(in) :: settings(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: model
        end function

        integer(c_int) function c_bind_species(model, names, charges, masses, count, plasma) &
            bind(c, name='eos_bind_species')
            import
            type(c_ptr), value :: model
            type(c_ptr), intent(in) :: names(*)
            real(c_double), intent(in) :: charges(*), masses(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: plasma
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

        integer(c_int) function c_evaluate(selection, n, rho, T, fractions, fraction_count, &
                                           results, result_count, threads) bind(c, name='eos_evaluate')
            import
            type(c_ptr), value :: selection, fractions
            integer(c_size_t), value :: n, fraction_count, result_count
            real(c_double), intent(in) :: rho(*), T(*)
            real(c_double), intent(out) :: results(*)
            integer(c_int), value :: threads
        end function

        integer(c_int) function c_unit(plasma, name, text) bind(c, name='eos_unit')
            import
            type(c_ptr), value :: plasma
            character(kind=c_char), intent(in) :: name(*)
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_flag_names(flags, text) bind(c, name='eos_flag_names')
            import
            integer(c_int), value :: flags
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_warnings(model, text) bind(c, name='eos_warnings')
            import
            type(c_ptr), value :: model
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_plasma_warnings(plasma, text) bind(c, name='eos_plasma_warnings')
            import
            type(c_ptr), value :: plasma
            type(c_ptr), intent(out) :: text
        end function

        integer(c_int) function c_refuse(message) bind(c, name='eos_refuse')
            import
            character(kind=c_char), intent(in) :: message(*)
        end function

        pure type(c_ptr) function c_message() bind(c, name='eos_message')
            import
        end function

        pure integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
            import
            type(c_ptr), value :: text
        end function
    end interface

    !> An array of C strings, and the storage it points into.
    type :: c_strings
        character(kind=c_char), allocatable :: letters(:, :)
        type(c_ptr), allocatable :: pointers(:)
        integer(c_size_t) :: count = 0
    end type

contains

    subroutine to_c(strings, texts)
        type(c_strings), intent(out), target :: strings
        character(*), intent(in), optional :: texts(:)
        integer :: i, length

        if (.not. present(texts)) then
            allocate (strings%pointers(0))
            return
        end if
        strings%count = size(texts)
        allocate (strings%letters(len(texts) + 1, size(texts)), strings%pointers(size(texts)))
        do i = 1, size(texts)
            length = len_trim(texts(i)) + 1
            strings%letters(:length, i) = transfer(trim(texts(i))//c_null_char, c_null_char, length)
            strings%pointers(i) = c_loc(strings%letters(1, i))
        end do
    end subroutine

    !> A null pointer gives an empty text.
    subroutine from_c(string, text)
        type(c_ptr), intent(in) :: string
        character(:), allocatable, intent(out) :: text
        character(kind=c_char), pointer :: letters(:)

        if (c_associated(string)) then
            call c_f_pointer(string, letters, [c_strlen(string)])
            allocate (character(size(letters)) :: text)
            text(:) = transfer(letters, text)
        else
            text = ''
        end if
    end subroutine
end module
