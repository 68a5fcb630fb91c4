!> Adds up plasma, neutrons and photons, and forms the quantities that MESA reads.
module libeos_mesa_results
    use libeos_mesa_constants, only: GAS_CONSTANT
    use libeos_mesa_messages, only: as_text
    use libeos_mesa_mixture, only: mixture
    use libeos_mesa_numbers
    use libeos_mesa_offset, only: add_offset
    use libeos_mesa_parts
    use libeos_mesa_plasma, only: evaluate_plasma, plasma, plasma_state
    use libeos_mesa_traces, only: carriers, fill_in_traces
    implicit none
    private
    public :: results, compute_results

    !> Under MESA's names. Only lnPgas is without radiation.
    type :: results
        type(dual) :: lnPgas, lnE, lnS, mu, lnfree_e, eta
        type(dual) :: grad_ad, chiRho, chiT, Cp, Cv, dE_dRho, dS_dT, dS_dRho, gamma1, gamma3
        type(dual) :: phase, latent_ddlnT, latent_ddlnRho
        real(dp), allocatable :: dlnPgas_dxa(:), dlnE_dxa(:)
    end type

contains

    !> `bound` has the chosen carriers.
    subroutine compute_results(bound, Z, A, mix, chosen, rho, T, has_offset, found, problem)
        type(plasma), intent(in) :: bound
        integer, intent(in) :: Z(:), A(:)
        type(mixture), intent(in) :: mix
        type(carriers), intent(in) :: chosen
        real(dp), intent(in) :: rho, T
        logical, intent(in) :: has_offset
        type(results), intent(inout) :: found
        character(:), allocatable, intent(out) :: problem
        real(dp) :: dP_dX(size(Z)), dU_dX(size(Z))
        type(plasma_state) :: matter
        type(part) :: total

        call evaluate_carriers(bound, chosen, rho, T, matter, dP_dX, dU_dX, problem)
        if (allocated(problem)) return
        call fill_in_traces(Z, A, chosen, dP_dX)
        call fill_in_traces(Z, A, chosen, dU_dX)
        call add_neutrons(Z == 0, mix%X, rho, T, matter%gas, dP_dX, dU_dX)

        ! So far each derivative adds its species to the rest. From here on it dilutes them, and keeps ρ.
        dP_dX = dP_dX - sum(mix%X*dP_dX)
        dU_dX = dU_dX - sum(mix%X*dU_dX)

        total = matter%gas + photons(rho, T)
        if (has_offset) call add_offset(Z, A, mix, total%U%value, dU_dX)

        ! MESA takes logarithms of the first three, and no star can be made of matter that fails the others.
        call require_positive('the gas pressure', matter%gas%P, problem)
        call require_positive('the energy', total%U, problem)
        call require_positive('the entropy', total%S, problem)
        call require_positive('cv', total%cv, problem)
        call require_positive('dP/dln rho', total%P_rho, problem)
        if (allocated(problem)) return

        found%lnPgas = ln(matter%gas%P)
        found%mu = dual(mix%abar/(1 + mix%zbar))
        found%lnfree_e = dual(log(mix%zbar/mix%abar))
        found%eta = matter%chi_e
        found%phase = matter%phase
        found%latent_ddlnT = matter%latent_dlnT
        found%latent_ddlnRho = matter%latent_dlnrho
        call derive(total, dual(rho, by_lnrho=rho), dual(T, by_lnT=T), found)

        ! MESA varies one fraction and divides all by their sum. That is the same dilution, at the rate 1/sum.
        found%dlnPgas_dxa = dP_dX/(matter%gas%P%value*mix%sum)
        found%dlnE_dxa = dU_dX/(total%U%value*mix%sum)
    end subroutine

    !> The carriers are a plasma at their own share of the density. Everything is per gram of the real mixture.
    subroutine evaluate_carriers(bound, chosen, rho, T, matter, dP_dX, dU_dX, problem)
        type(plasma), intent(in) :: bound
        type(carriers), intent(in) :: chosen
        real(dp), intent(in) :: rho, T
        type(plasma_state), intent(out) :: matter
        real(dp), intent(out) :: dP_dX(:), dU_dX(:)
        character(:), allocatable, intent(out) :: problem
        real(dp), dimension(size(bound%Z)) :: X, dP_diluting, dU_diluting
        real(dp) :: share

        X = pack(chosen%mass, chosen%is_carried)
        share = sum(X)
        X = X/share
        call evaluate_plasma(bound, share*rho, T, X, matter, dP_diluting, dU_diluting, problem)
        if (allocated(problem)) return

        ! To add a carrier is to dilute the others, and to have more of the plasma in the same volume.
        dP_dX = unpack((dP_diluting + matter%gas%P%by_lnrho)/share, chosen%is_carried, 0.0_dp)
        dU_dX = unpack(dU_diluting + matter%gas%U%value + matter%gas%U%by_lnrho, chosen%is_carried, 0.0_dp)

        matter%gas = per_whole_gram(matter%gas, share)
        matter%latent_dlnT = share*matter%latent_dlnT
        matter%latent_dlnrho = share*matter%latent_dlnrho
    end subroutine

    subroutine add_neutrons(is_neutron, X, rho, T, gas, dP_dX, dU_dX)
        logical, intent(in) :: is_neutron(:)
        real(dp), intent(in) :: X(:), rho, T
        type(part), intent(inout) :: gas
        real(dp), intent(inout) :: dP_dX(:), dU_dX(:)
        real(dp) :: X_n

        X_n = sum(X, mask=is_neutron)
        if (X_n > 0) gas = gas + neutrons(rho, T, X_n)
        where (is_neutron)
            dP_dX = rho*GAS_CONSTANT*T
            dU_dX = 1.5_dp*GAS_CONSTANT*T
        end where
    end subroutine

    !> The quantities of the total, by the usual identities.
    subroutine derive(total, rho, T, found)
        type(part), intent(in) :: total
        type(dual), intent(in) :: rho, T
        type(results), intent(inout) :: found
        type(dual) :: gamma3_less_1

        found%lnE = ln(total%U)
        found%lnS = ln(total%S)
        found%Cv = total%cv
        found%chiRho = total%P_rho/total%P
        found%chiT = total%P_T/total%P
        found%dE_dRho = (total%P - total%P_T)/(rho*rho)
        found%dS_dT = total%cv/T
        found%dS_dRho = -total%P_T/(rho*rho*T)

        gamma3_less_1 = total%P_T/(rho*T*total%cv)
        found%gamma3 = dual(1) + gamma3_less_1
        found%gamma1 = found%chiRho + gamma3_less_1*found%chiT
        found%grad_ad = gamma3_less_1/found%gamma1
        found%Cp = total%cv*found%gamma1/found%chiRho
    end subroutine

    !> Keeps an earlier problem.
    subroutine require_positive(name, quantity, problem)
        character(*), intent(in) :: name
        type(dual), intent(in) :: quantity
        character(:), allocatable, intent(inout) :: problem

        if (quantity%value > 0 .or. allocated(problem)) return
        problem = name//' is '//trim(as_text(quantity%value))//', and must be positive'
    end subroutine
end module
