!> A program with a module eos of its own, as Phantom has, can use ours as libeos.
module eos
    implicit none
    integer, parameter :: own_constant = 7
end module

program names
    use eos, only: own_constant
    use libeos
    implicit none
    type(eos_model) :: model
    integer :: status

    call eos_open('pc2010', model, status)
    if (status /= EOS_OK .or. own_constant /= 7) error stop 'the two modules do not work together'
end program
