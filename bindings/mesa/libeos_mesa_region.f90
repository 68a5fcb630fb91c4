!> Where Eos has how much weight. Logarithms are decimal here, as in MESA's other_eos_frac.
module libeos_mesa_region
    use libeos_mesa_constants, only: BOLTZMANN, PROTON_MASS, RADIATION_CONSTANT
    use libeos_mesa_messages, only: as_text, refuse, say, say_once
    use libeos_mesa_numbers, only: dp, is_finite
    implicit none
    private
    public :: libeos_region, weight, weight_in, check_region

    !> Eos serves matter that is hot or dense. The defaults are Skye's region.
    type :: libeos_region
        !> The weight starts to rise at either of these.
        real(dp) :: log_T = 7.3_dp
        real(dp) :: log_rho = 2.3_dp
        !> It is 1 this many decades further on.
        real(dp) :: width = 0.1_dp
        !> Raises log_T and log_rho to where the mixture is ionized.
        logical :: only_ionized = .true.
        !> Leaves out what Skye does for its table's sake: hot matter with little pressure beside radiation's.
        logical :: omit_dilute = .true.
    end type

    type :: weight
        real(dp) :: value
        real(dp) :: by_log_rho = 0
        real(dp) :: by_log_T = 0
    end type

    ! Jermyn et al. 2021: matter is ionized above T = 10⁵⟨Z⟩² K, or above ρ = ⟨A⟩⟨Z⟩³ g/cm³.
    real(dp), parameter :: LOG_T_OF_IONIZATION = 5

    ! Skye's other edges: the coldest matter, and the T above which an ideal gas must have this share of aT⁴/3.
    real(dp), parameter :: LOG_T_COLDEST = 3, LOG_T_DILUTE = 8.3_dp, LEAST_GAS_SHARE = 1e-6_dp

    ! What the library accepts. It also takes colder matter than the region does.
    real(dp), parameter :: LOG_RHO_LOWEST = -12, LOG_RHO_HIGHEST = 15, LOG_T_HIGHEST = 12

    ! With the library's limits, these catch a region that is given as values in place of logarithms.
    real(dp), parameter :: LOG_T_LOWEST = 0, WIDEST = 5

    ! The width of all edges but the user's two.
    real(dp), parameter :: EDGE_WIDTH = 0.1_dp

    type(weight), parameter :: ALONG_RHO = weight(0, 1, 0), ALONG_T = weight(0, 0, 1)

contains

    !> Ends the run if the region is mistaken, and says it if it is not the default.
    subroutine check_region(region)
        type(libeos_region), intent(in) :: region
        type(libeos_region), parameter :: SKYES = libeos_region()
        character(16) :: switches(2)
        logical :: is_default

        if (.not. all(is_finite([region%log_T, region%log_rho, region%width]))) then
            call refuse('the region needs finite edges and a finite width')
        end if
        if (region%width <= 0 .or. region%width > WIDEST) then
            call refuse('the region needs a positive width of at most 5 decades, not '//trim(as_text(region%width)))
        end if
        if (region%log_T < LOG_T_LOWEST .or. region%log_T > LOG_T_HIGHEST) then
            call refuse('the region''s log_T is a logarithm from 0 to 12, not '//trim(as_text(region%log_T)))
        end if
        if (region%log_rho < LOG_RHO_LOWEST .or. region%log_rho > LOG_RHO_HIGHEST) then
            call refuse('the region''s log_rho is a logarithm from -12 to 15, not '//trim(as_text(region%log_rho)))
        end if

        is_default = region%log_T == SKYES%log_T .and. region%log_rho == SKYES%log_rho
        is_default = is_default .and. region%width == SKYES%width
        is_default = is_default .and. (region%only_ionized .eqv. SKYES%only_ionized)
        is_default = is_default .and. (region%omit_dilute .eqv. SKYES%omit_dilute)
        if (is_default) return

        write (switches, '(a, l1)') 'only_ionized = ', region%only_ionized, 'omit_dilute = ', region%omit_dilute
        call say('region: log_T = '//trim(as_text(region%log_T))//', log_rho = '//trim(as_text(region%log_rho))// &
                 ', width = '//trim(as_text(region%width))//', '//trim(switches(1))//', '//trim(switches(2)))
    end subroutine

    !> It is linear across each edge. MESA then smooths it.
    type(weight) function weight_in(region, log_rho, log_T, abar, zbar) result(total)
        type(libeos_region), intent(in) :: region
        real(dp), intent(in) :: log_rho, log_T, abar, zbar
        type(weight) :: accepted

        total = hot_or_dense(region, log_rho, log_T, abar, zbar)
        total = both(total, ramp(log_T - (LOG_T_COLDEST - EDGE_WIDTH), ALONG_T, EDGE_WIDTH))
        if (region%omit_dilute) total = both(total, not_dilute(log_rho, log_T, abar/(1 + zbar)))

        accepted = ramp(log_rho - LOG_RHO_LOWEST, ALONG_RHO, EDGE_WIDTH)
        accepted = both(accepted, ramp(log_rho - LOG_RHO_HIGHEST, ALONG_RHO, -EDGE_WIDTH))
        accepted = both(accepted, ramp(log_T - LOG_T_HIGHEST, ALONG_T, -EDGE_WIDTH))
        if (accepted%value < total%value) then
            call say_once('MESA asked for a state near or beyond the limits rho = 1e-12 to 1e15 and T = 1e12; '// &
                          'its own equations of state serve there')
            total = accepted
        end if
    end function

    type(weight) function hot_or_dense(region, log_rho, log_T, abar, zbar)
        type(libeos_region), intent(in) :: region
        real(dp), intent(in) :: log_rho, log_T, abar, zbar
        real(dp) :: hot_from, dense_from, log_zbar

        hot_from = region%log_T
        dense_from = region%log_rho
        if (region%only_ionized) then
            log_zbar = log10(zbar)
            hot_from = max(hot_from, LOG_T_OF_IONIZATION + 2*log_zbar)
            dense_from = max(dense_from, log10(abar) + 3*log_zbar)
        end if
        hot_or_dense = either(ramp(log_T - hot_from, ALONG_T, region%width), &
                              ramp(log_rho - dense_from, ALONG_RHO, region%width))
    end function

    type(weight) function not_dilute(log_rho, log_T, mu)
        real(dp), intent(in) :: log_rho, log_T, mu
        ! The gas's share goes as ρ/T³. That edge is slanted, and its width is measured straight across it.
        type(weight), parameter :: ALONG_SHARE = weight(0, 1, -3)
        real(dp), parameter :: SHARE_WIDTH = EDGE_WIDTH*hypot(ALONG_SHARE%by_log_rho, ALONG_SHARE%by_log_T)
        real(dp) :: log_share, above_least

        log_share = log_rho - 3*log_T + log10(3*BOLTZMANN/(mu*PROTON_MASS*RADIATION_CONSTANT))
        above_least = log_share - log10(LEAST_GAS_SHARE)
        not_dilute = either(ramp(log_T - (LOG_T_DILUTE + EDGE_WIDTH), ALONG_T, -EDGE_WIDTH), &
                            ramp(above_least + SHARE_WIDTH, ALONG_SHARE, SHARE_WIDTH))
    end function

    !> Goes from 0 at x = 0 to 1 at x = width, which may be negative. `along` has the derivatives of x.
    pure type(weight) function ramp(x, along, width)
        real(dp), intent(in) :: x, width
        type(weight), intent(in) :: along

        if (x/width <= 0) then
            ramp = weight(0)
        else if (x/width >= 1) then
            ramp = weight(1)
        else
            ramp = weight(x/width, along%by_log_rho/width, along%by_log_T/width)
        end if
    end function

    pure type(weight) function either(a, b)
        type(weight), intent(in) :: a, b

        either = merge(a, b, a%value > b%value)
    end function

    pure type(weight) function both(a, b)
        type(weight), intent(in) :: a, b

        both = merge(a, b, a%value < b%value)
    end function
end module
