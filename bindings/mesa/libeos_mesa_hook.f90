!> Answers MESA's two questions: how much of Eos, and with what results.
!>
!> MESA passes over a failure in the second question, and takes its next equation of state. Only one in the first
!> makes it reject the state. So the state is evaluated at the first question, and kept for the second.
module libeos_mesa_hook
    use, intrinsic :: iso_fortran_env, only: int64
    use libeos_mesa_failures, only: count_of, report, tally
    use libeos_mesa_flags, only: examined_in, flag_tally, flagged_in, watch_for_flags
    use libeos_mesa_messages, only: as_text, say
    use libeos_mesa_mixture, only: check_negatives, mixture, read_mixture
    use libeos_mesa_model, only: open_gas_model
    use libeos_mesa_numbers, only: dp, is_finite
    use libeos_mesa_plasma, only: is_made_of, pass_on_warnings, plasma
    use libeos_mesa_region, only: check_region, libeos_region, weight, weight_in
    use libeos_mesa_results, only: compute_results, results
    use libeos_mesa_shelf, only: plasma_of, shelf
    use libeos_mesa_traces, only: carriers, choose_carriers
    implicit none
    private
    public :: choices, controls, hook, new_hook, find_weight, find_results
    public :: count_failures, count_examined, count_flagged

    ! A term is differenced only where it is used, so the library's warning can come late. Asking costs time.
    integer, parameter :: CALLS_BETWEEN_WARNINGS = 1000

    type :: choices
        type(libeos_region) :: region
        logical :: falls_through = .false.
    end type

    !> What is followed of &eos. It comes with each call, since MESA changes it during a run, as in phase separation.
    type :: controls
        logical :: has_offset = .true.
        real(dp) :: trace_limit = 0
    end type

    !> One model in one star. It is never freed, so that no thread is left with a stale pointer.
    type :: hook
        private
        type(choices) :: options
        type(shelf) :: plasmas
        type(tally) :: failures
        type(flag_tally) :: flags
    end type

    !> A thread's last evaluation.
    type :: evaluation
        type(hook), pointer :: owner => null()
        integer, allocatable :: Z(:), A(:)
        real(dp), allocatable :: xa(:)
        real(dp) :: rho = 0, T = 0
        type(controls) :: now
        type(mixture) :: mix
        type(carriers) :: chosen
        type(plasma), pointer :: plasma => null()
        type(results) :: found
        !> Whether find_results has yet to collect `found`.
        logical :: is_waiting = .false.
        logical :: has_met_solid = .false.
        integer :: calls_to_warnings = 0
    end type

    type(evaluation), pointer :: last => null()
    !$omp threadprivate(last)

contains

    function new_hook(model, settings, options, now) result(self)
        character(*), intent(in) :: model, settings(:)
        type(choices), intent(in) :: options
        type(controls), intent(in) :: now
        type(hook), pointer :: self
        character(:), allocatable :: description
        integer :: i

        call check_region(options%region)
        allocate (self)
        self%options = options
        call open_gas_model(trim(model), settings, self%plasmas%model)

        description = 'using '//trim(model)
        do i = 1, size(settings)
            description = description//', '//trim(settings(i))
        end do
        if (now%trace_limit > 0) then
            description = description//'; nuclei up to X = '//trim(as_text(now%trace_limit))//' count as traces'
        end if
        call say(description)
    end function

    !> Z and A are the charges and mass numbers of the species in xa.
    subroutine find_weight(self, now, Z, A, xa, rho, log_rho, T, log_T, share, is_rejected)
        type(hook), pointer, intent(in) :: self
        type(controls), intent(in) :: now
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:), rho, log_rho, T, log_T
        type(weight), intent(out) :: share
        logical, intent(out) :: is_rejected
        character(:), allocatable :: problem

        call read_state(Z, A, xa, [rho, log_rho, T, log_T], problem)
        if (.not. allocated(problem)) then
            share = weight_in(self%options%region, log_rho, log_T, last%mix%abar, last%mix%zbar)
            if (share%value > 0) call evaluate(self, now, Z, A, xa, rho, T, problem)
        end if

        is_rejected = allocated(problem) .and. .not. self%options%falls_through
        if (allocated(problem)) then
            share = weight(0)
            call report(self%failures, rho, T, problem, is_rejected)
        end if
    end subroutine

    !> Null on failure. The results last until this thread's next call.
    function find_results(self, now, Z, A, xa, rho, T) result(found)
        type(hook), pointer, intent(in) :: self
        type(controls), intent(in) :: now
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:), rho, T
        type(results), pointer :: found
        character(:), allocatable :: problem

        ! Nothing waits if the user has an other_eos_frac of their own.
        if (.not. is_waiting_for(self, now, Z, A, xa, rho, T)) then
            call read_state(Z, A, xa, [rho, T], problem)
            if (.not. allocated(problem)) call evaluate(self, now, Z, A, xa, rho, T, problem)
        end if

        last%is_waiting = .false.
        found => last%found
        if (allocated(problem)) then
            found => null()
            call report(self%failures, rho, T, problem, is_rejected=.false.)
        end if
    end function

    integer(int64) function count_failures(self)
        type(hook), intent(in) :: self

        count_failures = count_of(self%failures)
    end function

    integer(int64) function count_examined(self)
        type(hook), intent(in) :: self

        count_examined = examined_in(self%flags)
    end function

    integer(int64) function count_flagged(self, flag)
        type(hook), intent(in) :: self
        character(*), intent(in) :: flag

        count_flagged = flagged_in(self%flags, flag)
    end function

    logical function is_waiting_for(self, now, Z, A, xa, rho, T) result(is_same)
        type(hook), pointer, intent(in) :: self
        type(controls), intent(in) :: now
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:), rho, T

        is_same = associated(last)
        if (is_same) is_same = last%is_waiting .and. associated(last%owner, self)
        if (is_same) is_same = last%now%has_offset .eqv. now%has_offset
        if (is_same) is_same = last%now%trace_limit == now%trace_limit
        if (is_same) is_same = last%rho == rho .and. last%T == T .and. size(last%xa) == size(xa)
        if (is_same) is_same = all(last%xa == xa .and. last%Z == Z .and. last%A == A)
    end function

    !> Sets last%mix.
    subroutine read_state(Z, A, xa, rho_and_T, problem)
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:), rho_and_T(:)
        character(:), allocatable, intent(out) :: problem

        if (.not. associated(last)) allocate (last)
        last%is_waiting = .false.
        if (all(is_finite(rho_and_T))) then
            call read_mixture(Z, A, xa, last%mix, problem)
        else
            problem = 'the density or the temperature is not a finite number'
        end if
    end subroutine

    !> Sets last%found, for the mixture that was just read.
    subroutine evaluate(self, now, Z, A, xa, rho, T, problem)
        type(hook), pointer, intent(in) :: self
        type(controls), intent(in) :: now
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: xa(:), rho, T
        character(:), allocatable, intent(out) :: problem

        call check_negatives(Z, A, xa, problem)
        if (allocated(problem)) return
        call choose_carriers(Z, A, last%mix%X, now%trace_limit, last%chosen)
        call choose_plasma(self, pack(Z, last%chosen%is_carried), pack(A, last%chosen%is_carried))
        call compute_results(last%plasma, Z, A, last%mix, last%chosen, rho, T, now%has_offset, last%found, problem)
        if (allocated(problem)) return

        last%Z = Z
        last%A = A
        last%xa = xa
        last%rho = rho
        last%T = T
        last%now = now
        last%is_waiting = .true.
        call watch_for_warnings()
        call watch_for_flags(self%flags, last%plasma, last%chosen, rho, T, last%found)
    end subroutine

    !> Sets last%plasma. Threads wait for each other only when the nuclei or the star have changed.
    subroutine choose_plasma(self, Z, A)
        type(hook), pointer, intent(in) :: self
        integer, intent(in) :: Z(:), A(:)

        if (associated(last%owner, self)) then
            if (is_made_of(last%plasma, Z, A)) return
        else
            last%owner => self
            last%has_met_solid = .false.
            last%calls_to_warnings = 0
        end if
        last%plasma => plasma_of(self%plasmas, Z, A)
    end subroutine

    !> Asks at the first state, at the first solid, and now and then.
    subroutine watch_for_warnings()
        logical :: is_first_solid

        is_first_solid = last%found%phase%value > 0 .and. .not. last%has_met_solid
        if (is_first_solid) last%has_met_solid = .true.
        if (is_first_solid .or. last%calls_to_warnings == 0) then
            call pass_on_warnings(last%plasma)
            last%calls_to_warnings = CALLS_BETWEEN_WARNINGS
        end if
        last%calls_to_warnings = last%calls_to_warnings - 1
    end subroutine
end module
