!> What adds up over the parts of matter, and the two parts that the library leaves to the adapter.
module libeos_mesa_parts
    use libeos_mesa_constants
    use libeos_mesa_numbers
    implicit none
    private
    public :: part, operator(+), per_whole_gram, photons, neutrons

    type :: part
        !> P, ∂P/∂ln ρ and ∂P/∂ln T.
        type(dual) :: P, P_rho, P_T
        !> Per gram.
        type(dual) :: U, S, cv
    end type

    interface operator(+)
        module procedure add
    end interface

contains

    pure type(part) function add(a, b)
        type(part), intent(in) :: a, b

        add = part(a%P + b%P, a%P_rho + b%P_rho, a%P_T + b%P_T, a%U + b%U, a%S + b%S, a%cv + b%cv)
    end function

    !> Counts per gram of all matter, of which this part has the given share.
    pure type(part) function per_whole_gram(own, share)
        type(part), intent(in) :: own
        real(dp), intent(in) :: share

        per_whole_gram = part(own%P, own%P_rho, own%P_T, share*own%U, share*own%S, share*own%cv)
    end function

    !> A black body: P = aT⁴/3.
    pure type(part) function photons(rho, T)
        real(dp), intent(in) :: rho, T
        real(dp) :: P

        P = RADIATION_CONSTANT*T**4/3
        photons%P = power_law(P, of_rho=0, of_T=4)
        photons%P_rho = dual(0)
        photons%P_T = 4.0_dp*photons%P
        photons%U = power_law(3*P/rho, of_rho=-1, of_T=4)
        photons%S = power_law(4*P/(rho*T), of_rho=-1, of_T=3)
        photons%cv = 3.0_dp*photons%S
    end function

    !> A classical ideal gas of mass fraction X > 0. Like the nuclei, it is given its mass number and no spin.
    pure type(part) function neutrons(rho, T, X)
        real(dp), intent(in) :: rho, T, X
        real(dp) :: R, quantum_density

        R = X*GAS_CONSTANT
        neutrons%P = power_law(rho*R*T, of_rho=1, of_T=1)
        neutrons%P_rho = neutrons%P
        neutrons%P_T = neutrons%P
        neutrons%U = power_law(1.5_dp*R*T, of_rho=0, of_T=1)
        neutrons%cv = dual(1.5_dp*R)

        ! Sackur and Tetrode. X has its own logarithm, since ρX can underflow.
        quantum_density = ATOMIC_MASS_UNIT*(ATOMIC_MASS_UNIT*BOLTZMANN*T/(2*PI*HBAR**2))**1.5_dp
        neutrons%S = R*dual(2.5_dp + log(quantum_density/rho) - log(X), -1, 1.5_dp)
    end function

    pure type(dual) function power_law(value, of_rho, of_T)
        real(dp), intent(in) :: value
        integer, intent(in) :: of_rho, of_T

        power_law = dual(value, of_rho*value, of_T*value)
    end function
end module
