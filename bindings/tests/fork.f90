!> A forked child is refused, and leaves its parent unharmed.
program forking
    use, intrinsic :: iso_c_binding, only: c_int
    use eos
    implicit none
    interface
        integer(c_int) function c_fork() bind(c, name='fork')
            import
        end function

        integer(c_int) function c_wait(ending) bind(c, name='wait')
            import
            integer(c_int), intent(out) :: ending
        end function
    end interface
    type(eos_model) :: model
    type(eos_plasma) :: plasma
    integer(c_int) :: child, ending
    integer :: status

    call eos_open('pc2010', model, status)
    child = c_fork()
    call eos_bind(model, ['c12'], plasma, status)
    if (child == 0) then
        if (status /= EOS_ERROR_RUNTIME .or. index(eos_message(), 'spawn') == 0) error stop 'the child was not refused'
    else
        if (status /= EOS_OK) error stop eos_message()
        if (c_wait(ending) /= child) error stop 'there is no child'
        if (ending /= 0) error stop 'the child failed'
    end if
    call eos_close(model, status)
    if (status /= EOS_OK) error stop eos_message()
end program
