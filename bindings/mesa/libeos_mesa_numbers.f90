!> Numbers that carry their derivatives by ln ρ and ln T, so that each formula is written once.
module libeos_mesa_numbers
    use, intrinsic :: iso_fortran_env, only: int64, dp => real64
    implicit none
    private
    public :: dp, dual, operator(+), operator(-), operator(*), operator(/), ln, is_finite

    type :: dual
        real(dp) :: value
        real(dp) :: by_lnrho = 0
        real(dp) :: by_lnT = 0
    end type

    interface operator(+)
        module procedure add
    end interface

    interface operator(-)
        module procedure subtract, negate
    end interface

    interface operator(*)
        module procedure multiply, scale_by
    end interface

    interface operator(/)
        module procedure divide
    end interface

contains

    !> Reads the exponent's bits: comparing a NaN would trap, and ieee_arithmetic slows each procedure that uses it.
    elemental logical function is_finite(x)
        real(dp), intent(in) :: x
        integer, parameter :: FIRST_BIT = 52, BITS = 11

        is_finite = ibits(transfer(x, 0_int64), FIRST_BIT, BITS) /= 2**BITS - 1
    end function

    pure type(dual) function add(a, b)
        type(dual), intent(in) :: a, b

        add = dual(a%value + b%value, a%by_lnrho + b%by_lnrho, a%by_lnT + b%by_lnT)
    end function

    pure type(dual) function subtract(a, b)
        type(dual), intent(in) :: a, b

        subtract = dual(a%value - b%value, a%by_lnrho - b%by_lnrho, a%by_lnT - b%by_lnT)
    end function

    pure type(dual) function negate(a)
        type(dual), intent(in) :: a

        negate = dual(-a%value, -a%by_lnrho, -a%by_lnT)
    end function

    pure type(dual) function scale_by(factor, a)
        real(dp), intent(in) :: factor
        type(dual), intent(in) :: a

        scale_by = dual(factor*a%value, factor*a%by_lnrho, factor*a%by_lnT)
    end function

    pure type(dual) function multiply(a, b)
        type(dual), intent(in) :: a, b

        multiply%value = a%value*b%value
        multiply%by_lnrho = a%by_lnrho*b%value + a%value*b%by_lnrho
        multiply%by_lnT = a%by_lnT*b%value + a%value*b%by_lnT
    end function

    pure type(dual) function divide(a, b)
        type(dual), intent(in) :: a, b

        divide%value = a%value/b%value
        divide%by_lnrho = (a%by_lnrho - divide%value*b%by_lnrho)/b%value
        divide%by_lnT = (a%by_lnT - divide%value*b%by_lnT)/b%value
    end function

    pure type(dual) function ln(a)
        type(dual), intent(in) :: a

        ln = dual(log(a%value), a%by_lnrho/a%value, a%by_lnT/a%value)
    end function
end module
