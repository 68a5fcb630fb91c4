!> The usual name of the module. A program that has an eos of its own uses libeos instead.
module eos
    use libeos
    implicit none
end module
