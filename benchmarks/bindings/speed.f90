!> Prints the time per point of one array call. run.sh describes the case.
program speed
    use, intrinsic :: iso_fortran_env, only: real64, int64
    use eos
    implicit none
    integer, parameter :: side = 1000, n = side*side
    real(real64), allocatable :: rho(:), T(:), results(:, :)
    real(real64) :: warm, best
    type(eos_model) :: model
    type(eos_plasma) :: plasma
    type(eos_selection) :: selection
    integer :: status, i, j

    call eos_open('pc2010', model, status)
    if (status == EOS_OK) call eos_bind(model, ['c12', 'o16'], plasma, status)
    if (status == EOS_OK) call eos_select(plasma, [character(7) :: 'P', 'U', 'S', 'cv', 'chi_T', 'chi_rho'], selection, status)
    if (status /= EOS_OK) error stop eos_message()
    allocate (rho(n), T(n), results(n, 6))
    do concurrent(i=0:side - 1, j=0:side - 1)
        rho(i*side + j + 1) = 10**(2 + 7d0*i/(side - 1))
        T(i*side + j + 1) = 10**(5.5d0 + 3.5d0*j/(side - 1))
    end do

    warm = 0
    do while (warm < 2)
        warm = warm + seconds()
    end do
    best = huge(best)
    do i = 1, 9
        best = min(best, seconds())
    end do
    print '(a, f0.1)', 'Fortran ', best*1d9/n

contains

    real(real64) function seconds()
        integer(int64) :: start, finish, rate

        call system_clock(start, rate)
        call eos_evaluate(selection, rho, T, [12d0/28, 16d0/28], results, status)
        call system_clock(finish)
        if (status /= EOS_OK) error stop eos_message()
        seconds = real(finish - start, real64)/rate
    end function
end program
