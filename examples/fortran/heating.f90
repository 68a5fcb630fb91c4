!> Heats the zones of a white dwarf's core at constant density, as a hydro step does, with a model per MPI rank.
!> Prints each rank's hottest zone: rank, model, rho, U, T, P.
program heating
    use, intrinsic :: iso_fortran_env, only: real64, error_unit
    use eos
    use mpi_f08
    implicit none
    integer, parameter :: zones = 1000
    character(*), parameter :: models(*) = [character(8) :: 'pc2010', 'skye2021', 'pc2000', 'bc2022']
    real(real64), parameter :: fractions(2) = 0.5_real64, heat = 1e15_real64 ! erg/g
    type(eos_model) :: model
    type(eos_plasma) :: plasma
    type(eos_selection) :: energy, state
    real(real64) :: rho(zones), T(zones), U(zones, 1), after(zones, 2), hottest(4)
    real(real64), allocatable :: gathered(:, :)
    integer :: rank, ranks, status, outcomes, i

    call MPI_Init()
    call MPI_Comm_rank(MPI_COMM_WORLD, rank)
    call MPI_Comm_size(MPI_COMM_WORLD, ranks)

    call eos_open(model_of(rank), model, status)
    call check()
    call eos_bind(model, ['c12', 'o16'], plasma, status)
    call check()
    call eos_select(plasma, ['U'], energy, status)
    call check()
    call eos_select(plasma, ['T', 'P'], state, status)
    call check()

    rho = [(10**(5 + 3*real(i, real64)/zones), i=1, zones)]
    T = 5e7_real64
    call eos_evaluate(energy, rho, T, fractions, U, status)
    call check()
    U = U + heat
    call eos_invert(state, EOS_GIVEN_RHO_U, rho, U(:, 1), fractions, after, status, T_guess=T, outcomes=outcomes)
    call check()
    if (iand(outcomes, EOS_FLAG_NO_SOLUTION) /= 0) error stop 'a zone has no temperature'

    i = maxloc(after(:, 1), 1)
    hottest = [rho(i), U(i, 1), after(i, :)]
    allocate (gathered(4, 0:ranks - 1))
    call MPI_Gather(hottest, 4, MPI_DOUBLE_PRECISION, gathered, 4, MPI_DOUBLE_PRECISION, 0, MPI_COMM_WORLD)
    if (rank == 0) print '(i0, 1x, a, 4es24.16)', (i, model_of(i), gathered(:, i), i=0, ranks - 1)
    call MPI_Finalize()

contains

    pure character(len(models)) function model_of(owner)
        integer, intent(in) :: owner

        model_of = models(mod(owner, size(models)) + 1)
    end function

    subroutine check()
        if (status == EOS_OK) return
        write (error_unit, '(2a)') 'eos: ', eos_message()
        call MPI_Abort(MPI_COMM_WORLD, status)
    end subroutine
end program
