!> Opens the user's model in the form that MESA needs.
module libeos_mesa_model
    use, intrinsic :: iso_c_binding, only: c_ptr
    use libeos_mesa_c
    use libeos_mesa_constants, only: GAS_CONSTANT, RADIATION_CONSTANT
    use libeos_mesa_messages, only: refuse, say_once
    use libeos_mesa_numbers, only: dp
    implicit none
    private
    public :: gas_model, open_gas_model

    !> A model without radiation. The adapter adds that itself, since P − aT⁴/3 would lose the gas's digits where
    !> radiation dominates.
    type :: gas_model
        type(c_ptr) :: handle
        !> Whether it has the free-energy rule. If not, it is always in the phase `only_phase`.
        logical :: has_transition
        real(dp) :: only_phase
    end type

    character(*), parameter :: FREE_ENERGY_RULE = 'phase.rule=free-energy'

    ! The model is asked about iron, at Γ = 2 and at Γ = 2e5.
    real(dp), parameter :: PROBE_Z = 26, PROBE_A = 56
    real(dp), parameter :: HOT_RHO = 1e2_dp, HOT_T = 1e8_dp, COLD_RHO = 1e8_dp, COLD_T = 1e5_dp

    character(*), parameter :: GAMMA_RULE = 'phase.rule=gamma'

    ! The library's phase.gamma, and the share of it by which a model's own is seen to differ.
    real(dp), parameter :: DEFAULT_GAMMA = 175, SAME_GAMMA = 1e-6_dp

    ! Far above rounding, and far below any change that is meant.
    real(dp), parameter :: SAME_RADIATION = 1e-10_dp

contains

    !> A model that cannot serve ends the run.
    subroutine open_gas_model(name, settings, gas)
        character(*), intent(in) :: name, settings(:)
        type(gas_model), intent(out) :: gas
        character(max(len(settings), len(FREE_ENERGY_RULE))) :: edits(size(settings) + 2)
        character(:), allocatable :: warnings
        type(c_ptr) :: given, with_radiation
        integer :: last

        call open_or_refuse(name, settings, given)
        if (.not. offers(given, 'd_dlnT.chi_e')) call refuse(name//' has no chi_e with derivatives, for MESA''s eta')
        if (.not. offers(given, 'radiation.p')) then
            if (mentions(settings, 'radiation')) call refuse('the settings turn radiation off, but MESA needs it')
            call say_once(name//' has no radiation, which MESA needs: it is added')
        end if
        call choose_rule(name, settings, given, gas)
        call close_model(given)
        if (sets_gamma(name, settings)) then
            call say_once(name//': phase.gamma has no effect, since MESA is never given phase.rule=gamma')
        end if

        edits(:size(settings)) = settings
        edits(size(settings) + 1) = FREE_ENERGY_RULE
        last = size(settings) + merge(2, 1, gas%has_transition)

        ! This is also refused if another term stands in for radiation, which would then count twice.
        edits(last) = 'radiation=on'
        call open_or_refuse(name, edits(:last), with_radiation)
        if (.not. has_black_body(with_radiation)) call refuse(name//' changes radiation, which MESA takes as aT^4/3')
        call close_model(with_radiation)

        edits(last) = 'radiation=off'
        call open_or_refuse(name, edits(:last), gas%handle)
        call model_warnings(gas%handle, warnings)
        call say_once(warnings)
    end subroutine

    !> A model of one phase keeps its rule. It has no latent heat, and may have no terms for the other phase.
    subroutine choose_rule(name, settings, given, gas)
        character(*), intent(in) :: name, settings(:)
        type(c_ptr), intent(in) :: given
        type(gas_model), intent(inout) :: gas

        gas%only_phase = 0
        gas%has_transition = offers(given, 'phase_smooth')
        if (gas%has_transition) return

        gas%only_phase = probe(given, 'phase', HOT_RHO, HOT_T)
        gas%has_transition = probe(given, 'phase', COLD_RHO, COLD_T) /= gas%only_phase
        if (gas%has_transition) then
            if (mentions(settings, 'phase.rule')) then
                call refuse('the settings freeze at a fixed Gamma, but the latent heat needs '//FREE_ENERGY_RULE)
            end if
            call say_once(name//' has no '//FREE_ENERGY_RULE//', which MESA''s latent heat needs: it is added')
        else
            call say_once(name//' has one phase only, so there is no latent heat')
        end if
    end subroutine

    !> A file may set it too, so the model is asked where it would freeze under that rule.
    logical function sets_gamma(name, settings)
        character(*), intent(in) :: name, settings(:)
        character(max(len(settings), len(GAMMA_RULE))) :: edits(size(settings) + 1)
        character(:), allocatable :: problem
        type(c_ptr) :: model
        real(dp) :: coupling, freezing_T, warmer_phase, colder_phase

        sets_gamma = mentions(settings, 'phase.gamma')
        if (sets_gamma) return

        edits(:size(settings)) = settings
        edits(size(edits)) = GAMMA_RULE
        call open_model(name, edits, model, problem)
        ! A model of one phase may lack the terms for that rule.
        if (allocated(problem)) return

        ! Nor is it a fault here if the model has no value at these states.
        call try_probe(model, 'Gamma', COLD_RHO, COLD_T, coupling, problem)
        if (.not. allocated(problem)) then
            freezing_T = COLD_T*coupling/DEFAULT_GAMMA
            call try_probe(model, 'phase', COLD_RHO, freezing_T*(1 + SAME_GAMMA), warmer_phase, problem)
        end if
        if (.not. allocated(problem)) then
            call try_probe(model, 'phase', COLD_RHO, freezing_T*(1 - SAME_GAMMA), colder_phase, problem)
        end if
        if (.not. allocated(problem)) sets_gamma = warmer_phase == colder_phase
        call close_model(model)
    end function

    !> In either case of letters, as the library reads the names of terms.
    logical function mentions(settings, key)
        character(*), intent(in) :: settings(:), key

        mentions = any(index(lower_case(settings), key) > 0)
    end function

    elemental function lower_case(text) result(lower)
        character(*), intent(in) :: text
        character(len(text)) :: lower
        integer :: i

        lower = text
        do i = 1, len(text)
            if (text(i:i) < 'A' .or. text(i:i) > 'Z') cycle
            lower(i:i) = achar(iachar(text(i:i)) - iachar('A') + iachar('a'))
        end do
    end function

    logical function has_black_body(model)
        type(c_ptr), intent(in) :: model
        ! PV per ion, over kT.
        real(dp), parameter :: BLACK_BODY = RADIATION_CONSTANT*HOT_T**3*PROBE_A/(3*HOT_RHO*GAS_CONSTANT)

        has_black_body = abs(probe(model, 'radiation.p', HOT_RHO, HOT_T)/BLACK_BODY - 1) < SAME_RADIATION
    end function

    subroutine open_or_refuse(name, settings, model)
        character(*), intent(in) :: name, settings(:)
        type(c_ptr), intent(out) :: model
        character(:), allocatable :: problem

        call open_model(name, settings, model, problem)
        if (allocated(problem)) call refuse(problem)
    end subroutine

    logical function offers(model, column)
        type(c_ptr), intent(in) :: model
        character(*), intent(in) :: column
        character(:), allocatable :: problem
        type(c_ptr) :: selection

        call select_for_iron(model, column, selection, problem)
        offers = .not. allocated(problem)
        if (offers) call close_selection(selection)
    end function

    real(dp) function probe(model, column, rho, T) result(value)
        type(c_ptr), intent(in) :: model
        character(*), intent(in) :: column
        real(dp), intent(in) :: rho, T
        character(:), allocatable :: problem

        call try_probe(model, column, rho, T, value, problem)
        if (allocated(problem)) call refuse('in a trial of the model on iron, '//problem)
    end function

    subroutine try_probe(model, column, rho, T, value, problem)
        type(c_ptr), intent(in) :: model
        character(*), intent(in) :: column
        real(dp), intent(in) :: rho, T
        real(dp), intent(out) :: value
        character(:), allocatable, intent(out) :: problem
        type(c_ptr) :: selection
        real(dp) :: found(1)

        call select_for_iron(model, column, selection, problem)
        if (allocated(problem)) return
        call evaluate_point(selection, rho, T, [1.0_dp], found, problem)
        call close_selection(selection)
        if (.not. allocated(problem)) value = found(1)
    end subroutine

    subroutine select_for_iron(model, column, selection, problem)
        type(c_ptr), intent(in) :: model
        character(*), intent(in) :: column
        type(c_ptr), intent(out) :: selection
        character(:), allocatable, intent(out) :: problem
        type(c_ptr) :: plasma

        call bind_species(model, ['fe56'], [PROBE_Z], [PROBE_A], plasma, problem)
        if (allocated(problem)) call refuse(problem)
        call select_columns(plasma, [column], selection, problem)
        call close_plasma(plasma)
    end subroutine
end module
