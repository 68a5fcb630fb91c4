!> CODATA 2022 constants in cgs, as the library has them.
module libeos_mesa_constants
    use libeos_mesa_numbers, only: dp
    implicit none
    private

    real(dp), parameter, public :: PI = acos(-1.0_dp)
    real(dp), parameter, public :: HBAR = 6.62607015e-27_dp/(2*PI)
    real(dp), parameter, public :: BOLTZMANN = 1.380649e-16_dp
    real(dp), parameter, public :: SPEED_OF_LIGHT = 2.99792458e10_dp
    real(dp), parameter, public :: ATOMIC_MASS_UNIT = 1.66053906892e-24_dp
    real(dp), parameter, public :: PROTON_MASS = 1.67262192595e-24_dp
    real(dp), parameter, public :: ELECTRON_VOLT = 1.602176634e-12_dp

    !> k/mᵤ, and the a of aT⁴.
    real(dp), parameter, public :: GAS_CONSTANT = BOLTZMANN/ATOMIC_MASS_UNIT
    real(dp), parameter, public :: RADIATION_CONSTANT = PI**2*BOLTZMANN**4/(15*(HBAR*SPEED_OF_LIGHT)**3)
end module
