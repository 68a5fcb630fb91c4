!> The energy that Skye adds, which Eos must add too if it is to blend with MESA's tables as Skye does.
module libeos_mesa_offset
    use libeos_mesa_constants, only: ATOMIC_MASS_UNIT, ELECTRON_VOLT
    use libeos_mesa_mixture, only: mixture
    use libeos_mesa_numbers, only: dp
    implicit none
    private
    public :: add_offset

    !> The total binding energy of each atom's electrons in eV, H to Ni: the NIST values that Skye uses.
    real(dp), parameter :: BINDING(28) = [ &
        13.5984346_dp, 79.0051545_dp, &
        203.4861711_dp, 399.14864_dp, 670.9809_dp, 1030.1085_dp, 1486.058_dp, 2043.8428_dp, 2715.89_dp, 3511.696_dp, &
        4420.0_dp, 5451.06_dp, 6604.95_dp, 7888.53_dp, 9305.8_dp, 10859.7_dp, 12556.4_dp, 14400.8_dp, &
        16382.0_dp, 18510.0_dp, 20788.0_dp, 23221.0_dp, 25820.0_dp, 28582.0_dp, 31514.0_dp, 34619.0_dp, 37899.0_dp, &
        41356.0_dp]

contains

    !> E₀ = Σ xⱼIⱼ/mᵤ, with xⱼ by number. As in Skye it is not divided by ⟨A⟩, and Iⱼ is 0 beyond nickel.
    subroutine add_offset(Z, A, mix, U, dU_dX)
        integer, intent(in) :: Z(:), A(:)
        type(mixture), intent(in) :: mix
        real(dp), intent(inout) :: U, dU_dX(:)
        real(dp) :: offset

        offset = mix%abar*sum(mix%X/A*offset_of(Z))
        U = U + offset
        dU_dX = dU_dX + mix%abar/A*(offset_of(Z) - offset)
    end subroutine

    elemental real(dp) function offset_of(Z)
        integer, intent(in) :: Z

        offset_of = 0
        if (Z >= 1 .and. Z <= size(BINDING)) offset_of = BINDING(Z)*(ELECTRON_VOLT/ATOMIC_MASS_UNIT)
    end function
end module
