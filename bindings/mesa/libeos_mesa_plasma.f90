!> The model bound to some nuclei, and what the library says of them.
module libeos_mesa_plasma
    use, intrinsic :: iso_c_binding, only: c_ptr
    use libeos_mesa_c, only: bind_species, evaluate_point, plasma_warnings, select_columns
    use libeos_mesa_messages, only: say_once
    use libeos_mesa_model, only: gas_model
    use libeos_mesa_numbers
    use libeos_mesa_parts, only: part
    implicit none
    private
    public :: plasma, plasma_state, bind_plasma, is_made_of, evaluate_plasma, evaluate_flags, pass_on_warnings

    type :: plasma
        integer, allocatable :: Z(:), A(:)
        type(gas_model) :: model
        type(c_ptr) :: handle, selection, flag_selection
        !> How many of QUANTITIES are selected.
        integer :: quantities
        !> Why the library refused these nuclei, if it did.
        character(:), allocatable :: problem
    end type

    !> Nuclei and electrons, per gram of themselves.
    type :: plasma_state
        type(part) :: gas
        type(dual) :: chi_e, phase, latent_dlnT, latent_dlnrho
    end type

    integer, parameter :: NAME_LENGTH = 16, COLUMN_LENGTH = 32

    ! The selection has these, then their derivatives by ln ρ, those by ln T, every dP_dX and every dU_dX.
    ! Those from phase_smooth on are left out unless the model has a transition.
    character(NAME_LENGTH), parameter :: QUANTITIES(*) = [character(NAME_LENGTH) :: &
        'P', 'U', 'S', 'cv', 'chi_rho', 'chi_T', 'chi_e', 'phase_smooth', 'latent_dlnT', 'latent_dlnrho']

    enum, bind(c)
        enumerator :: AT_P = 1, AT_U, AT_S, AT_CV, AT_CHI_RHO, AT_CHI_T, AT_CHI_E, AT_PHASE, AT_LATENT_T, AT_LATENT_RHO
    end enum

contains

    !> Nuclei go by charge and mass number. The library counts those that share both as one, as it must with prot and
    !> h1, or with isomers.
    subroutine bind_plasma(model, Z, A, bound)
        type(gas_model), intent(in) :: model
        integer, intent(in) :: Z(:), A(:)
        type(plasma), intent(out) :: bound
        character(NAME_LENGTH), allocatable :: names(:)
        character(COLUMN_LENGTH), allocatable :: columns(:)
        integer :: j, n

        bound%model = model
        bound%quantities = merge(size(QUANTITIES), AT_PHASE - 1, model%has_transition)
        bound%Z = Z
        bound%A = A
        allocate (names(size(Z)))
        do j = 1, size(Z)
            write (names(j), '(3(a, i0))') 'Z', Z(j), 'A', A(j), '-', j
        end do
        call bind_species(model%handle, names, real(Z, dp), real(A, dp), bound%handle, bound%problem)
        if (allocated(bound%problem)) return

        n = bound%quantities
        allocate (columns(3*n + 2*size(Z)))
        columns(:n) = QUANTITIES(:n)
        columns(n + 1:2*n) = 'd_dlnrho.'//QUANTITIES(:n)
        columns(2*n + 1:3*n) = 'd_dlnT.'//QUANTITIES(:n)
        columns(3*n + 1:) = ['dP_dX.'//names, 'dU_dX.'//names]
        call select_columns(bound%handle, columns, bound%selection, bound%problem)
        if (allocated(bound%problem)) return
        call select_columns(bound%handle, ['flags'], bound%flag_selection, bound%problem)
    end subroutine

    logical function is_made_of(bound, Z, A)
        type(plasma), intent(in) :: bound
        integer, intent(in) :: Z(:), A(:)

        is_made_of = size(bound%Z) == size(Z)
        if (is_made_of) is_made_of = all(bound%Z == Z) .and. all(bound%A == A)
    end function

    subroutine evaluate_plasma(bound, rho, T, X, state, dP_dX, dU_dX, problem)
        type(plasma), intent(in) :: bound
        real(dp), intent(in) :: rho, T
        real(dp), intent(in), contiguous :: X(:)
        type(plasma_state), intent(out) :: state
        real(dp), intent(out) :: dP_dX(size(X)), dU_dX(size(X))
        character(:), allocatable, intent(out) :: problem
        real(dp) :: results(3*bound%quantities + 2*size(X))

        if (allocated(bound%problem)) then
            problem = bound%problem
            return
        end if
        call evaluate_point(bound%selection, rho, T, X, results, problem)
        if (allocated(problem)) return
        if (.not. all(is_finite(results))) then
            problem = 'a result is not finite'
            return
        end if

        state%gas%P = column(AT_P)
        state%gas%P_rho = column(AT_P)*column(AT_CHI_RHO)
        state%gas%P_T = column(AT_P)*column(AT_CHI_T)
        state%gas%U = column(AT_U)
        state%gas%S = column(AT_S)
        state%gas%cv = column(AT_CV)
        state%chi_e = column(AT_CHI_E)
        if (bound%model%has_transition) then
            state%phase = column(AT_PHASE)
            state%latent_dlnT = column(AT_LATENT_T)
            state%latent_dlnrho = column(AT_LATENT_RHO)
        else
            state%phase = dual(bound%model%only_phase)
            state%latent_dlnT = dual(0)
            state%latent_dlnrho = dual(0)
        end if
        associate (by_composition => results(3*bound%quantities + 1:))
            dP_dX = by_composition(:size(X))
            dU_dX = by_composition(size(X) + 1:)
        end associate

    contains

        pure type(dual) function column(at)
            integer, intent(in) :: at

            column = dual(results(at), results(at + bound%quantities), results(at + 2*bound%quantities))
        end function
    end subroutine

    !> The sum of the state's flags, for a plasma that has given results.
    subroutine evaluate_flags(bound, rho, T, X, flags, problem)
        type(plasma), intent(in) :: bound
        real(dp), intent(in) :: rho, T
        real(dp), intent(in), contiguous :: X(:)
        integer, intent(out) :: flags
        character(:), allocatable, intent(out) :: problem
        real(dp) :: results(1)

        call evaluate_point(bound%flag_selection, rho, T, X, results, problem)
        if (.not. allocated(problem)) flags = nint(results(1))
    end subroutine

    subroutine pass_on_warnings(bound)
        type(plasma), intent(in) :: bound
        character(:), allocatable :: warnings

        call plasma_warnings(bound%handle, warnings)
        call say_once(warnings)
    end subroutine
end module
