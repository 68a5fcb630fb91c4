!> Says and counts the flags by which the library marks a result as not to be trusted.
!>
!> Flags cost time, since both phases are evaluated over a wider window. So only some states are examined, in a call of
!> their own. The state alone decides which, so that the counts do not depend on the threads.
module libeos_mesa_flags
    use, intrinsic :: iso_fortran_env, only: int64
    use libeos_mesa_messages, only: as_text, refuse, say
    use libeos_mesa_numbers, only: dp
    use libeos_mesa_plasma, only: evaluate_flags, plasma
    use libeos_mesa_results, only: results
    use libeos_mesa_traces, only: carriers
    implicit none
    private
    public :: flag_tally, watch_for_flags, examined_in, flagged_in

    ! One state in this many is examined. A prime, so that every bit of ρ and T has a say.
    integer(int64), parameter :: STATES_PER_SAMPLE = 61

    type :: flag
        !> As in eos.h.
        integer :: value
        character(16) :: name
        character(96) :: meaning
    end type

    integer, parameter :: INVALID = 64

    ! Those of a single state, but for `photons`: the adapter adds the radiation that the library misses.
    type(flag), parameter :: FLAGS(*) = [ &
        flag(1, 'partly-ionized', 'bound states may matter, and the model has none'), &
        flag(2, 'pairs', 'positrons matter, and the model has none'), &
        flag(4, 'quantum-liquid', 'the liquid is too quantum for its fit'), &
        flag(8, 'fit-range', 'a term is outside the range of its fit'), &
        flag(16, 'phase-forced', 'a limit of the phase rule chose the phase, and latent heat is lost at that limit'), &
        flag(32, 'unstable', 'without radiation, P, S, cv, dP/drho or the enthalpy is not positive'), &
        flag(INVALID, 'invalid', 'the library gave the results, but failed to give their flags'), &
        flag(2048, 'neutrons', 'real matter of this density has free neutrons'), &
        flag(4096, 'continued', 'a main species is past the min-gamma or max-gamma of a term, so cv is not the fit''s')]

    type :: flag_tally
        private
        integer(int64) :: examined = 0
        integer(int64) :: flagged(size(FLAGS)) = 0
    end type

contains

    !> `found` is what `bound` gave for the chosen carriers.
    subroutine watch_for_flags(self, bound, chosen, rho, T, found)
        type(flag_tally), intent(inout) :: self
        type(plasma), intent(in) :: bound
        type(carriers), intent(in) :: chosen
        real(dp), intent(in) :: rho, T
        type(results), intent(in) :: found
        character(:), allocatable :: problem
        real(dp), allocatable :: mass(:)
        integer :: raised, i

        if (.not. (is_sampled(rho, T) .or. is_suspect(found))) return
        mass = pack(chosen%mass, chosen%is_carried)
        call evaluate_flags(bound, sum(mass)*rho, T, mass/sum(mass), raised, problem)
        if (allocated(problem)) raised = INVALID

        !$omp critical (libeos_mesa_flag_tallies)
        self%examined = self%examined + 1
        do i = 1, size(FLAGS)
            if (iand(raised, FLAGS(i)%value) == 0) cycle
            self%flagged(i) = self%flagged(i) + 1
            if (self%flagged(i) == 1) call announce(FLAGS(i), bound, mass, rho, T)
        end do
        !$omp end critical (libeos_mesa_flag_tallies)
    end subroutine

    integer(int64) function examined_in(self)
        type(flag_tally), intent(in) :: self

        !$omp critical (libeos_mesa_flag_tallies)
        examined_in = self%examined
        !$omp end critical (libeos_mesa_flag_tallies)
    end function

    !> An unknown name ends the run, since a count of 0 would reassure.
    integer(int64) function flagged_in(self, name)
        type(flag_tally), intent(in) :: self
        character(*), intent(in) :: name

        if (.not. any(FLAGS%name == name)) call refuse('no flag named '''//trim(name)//''' is counted')
        !$omp critical (libeos_mesa_flag_tallies)
        flagged_in = sum(self%flagged, mask=FLAGS%name == name)
        !$omp end critical (libeos_mesa_flag_tallies)
    end function

    logical function is_sampled(rho, T)
        real(dp), intent(in) :: rho, T
        integer(int64) :: of_rho, of_T

        of_rho = modulo(transfer(rho, of_rho), STATES_PER_SAMPLE)
        of_T = modulo(transfer(T, of_T), STATES_PER_SAMPLE)
        is_sampled = of_rho == of_T
    end function

    !> Matter that shrinks when heated is not unstable, but here it is the mark of a fit beyond its range.
    logical function is_suspect(found)
        type(results), intent(in) :: found

        is_suspect = found%grad_ad%value <= 0
    end function

    subroutine announce(raised, bound, mass, rho, T)
        type(flag), intent(in) :: raised
        type(plasma), intent(in) :: bound
        real(dp), intent(in) :: mass(:), rho, T
        character(64) :: nucleus
        integer :: chief

        chief = maxloc(mass, dim=1)
        write (nucleus, '(a, f5.3, 2(a, i0))') 'X = ', mass(chief), ' of Z = ', bound%Z(chief), ', A = ', bound%A(chief)
        call say('flag '//trim(raised%name)//', first seen at rho = '//trim(as_text(rho))//', T = '// &
                 trim(as_text(T))//', '//trim(nucleus)//': '//trim(raised%meaning))
    end subroutine
end module
