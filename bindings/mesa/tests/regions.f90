!> The weight of Eos over the plane of ρ and T.
module regions
    use support
    implicit none
    private
    public :: test_regions

    integer :: handle, ids(1)

contains

    subroutine test_regions()
        ! For oxygen: log 10⁵Z², log AZ³, and the log ρ at 1e10 K where the gas has 1e-6 of radiation's pressure.
        real(dp), parameter :: HOT = log10(6.4e6_dp), DENSE = log10(8192.0_dp)
        real(dp), parameter :: K_OVER_MP = 8.25439975e7_dp
        real(dp), parameter :: DILUTE = log10(1e-6_dp*7.56573325e-15_dp/3*1e30_dp/(K_OVER_MP*9/16))
        real(dp), parameter :: SLANT = 10/sqrt(10.0_dp)

        handle = attached('skye2021')
        ids = net_of([8], [16])
        call expect(0.0_dp, HOT + 0.2_dp, 0.0_dp)
        call expect(0.0_dp, 7.33_dp, 0.3_dp, by_log_T=10.0_dp)
        call expect(0.0_dp, 7.41_dp, 1.0_dp)
        call expect(DENSE - 0.01_dp, 6.0_dp, 0.0_dp)
        call expect(DENSE + 0.04_dp, 6.0_dp, 0.4_dp, by_log_rho=10.0_dp)
        call expect(DENSE + 0.04_dp, 7.37_dp, 0.7_dp, by_log_T=10.0_dp)
        call expect(7.0_dp, 2.98_dp, 0.8_dp, by_log_T=10.0_dp)
        call expect(-8.0_dp, 8.32_dp, 0.8_dp, by_log_T=-10.0_dp)
        call expect(DILUTE - 0.1_dp, 10.0_dp, 1 - 0.1_dp*SLANT, by_log_rho=SLANT, by_log_T=-3*SLANT)
        call expect(DILUTE - 1, 10.0_dp, 0.0_dp)

        ! The weight ends where the library's range does.
        call expect(-11.98_dp, 8.0_dp, 0.2_dp, by_log_rho=10.0_dp)
        call expect(14.98_dp, 11.0_dp, 0.2_dp, by_log_rho=-10.0_dp)
        call expect(12.0_dp, 11.98_dp, 0.2_dp, by_log_T=-10.0_dp)
        call expect(-20.0_dp, 8.0_dp, 0.0_dp)
        call expect(16.0_dp, 8.0_dp, 0.0_dp)
        call expect(14.0_dp, 13.0_dp, 0.0_dp)
        call expect(7.0_dp, 1.0_dp, 0.0_dp)

        ! Iron is ionized only above the lowest T, and hydrogen already below the lowest ρ.
        ids = net_of([26], [56])
        call expect(0.0_dp, log10(6.76e7_dp) + 0.05_dp, 0.5_dp, by_log_T=10.0_dp)
        ids = net_of([1], [1])
        call expect(2.35_dp, 6.0_dp, 0.5_dp, by_log_rho=10.0_dp)

        ids = net_of([26], [56])
        call libeos_attach(handle, 'skye2021', region=libeos_region(log_T=7.0_dp, log_rho=5.0_dp, width=0.5_dp, &
                                                                    only_ionized=.false., omit_dilute=.false.))
        call expect(0.0_dp, 7.1_dp, 0.2_dp, by_log_T=2.0_dp)
        call expect(5.4_dp, 6.0_dp, 0.8_dp, by_log_rho=2.0_dp)
        call expect(-8.0_dp, 9.0_dp, 1.0_dp)
    end subroutine

    subroutine expect(log_rho, log_T, weight, by_log_rho, by_log_T)
        real(dp), intent(in) :: log_rho, log_T, weight
        real(dp), intent(in), optional :: by_log_rho, by_log_T
        type(answer) :: got
        real(dp) :: expected(3)

        expected = [weight, 0.0_dp, 0.0_dp]
        if (present(by_log_rho)) expected(2) = by_log_rho
        if (present(by_log_T)) expected(3) = by_log_T
        got = ask(handle, ids, [1.0_dp], 10**log_rho, 10**log_T)
        call require('the state is accepted', .not. got%is_rejected)
        call require_near('the weight', [got%weight, got%by_log_rho, got%by_log_T], expected, 1e-7_dp)
    end subroutine
end module
