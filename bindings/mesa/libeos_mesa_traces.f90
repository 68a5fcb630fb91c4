!> Stands other nuclei in for the traces. Each species costs time, and most of a net's are traces in any one zone.
!>
!> A trace ion counts as 1 − t ions of the lowest charge that is carried and t of the highest, where t makes the
!> charges equal. So the numbers of ions and of electrons are exact, and all else is taken as linear in Z.
module libeos_mesa_traces
    use libeos_mesa_numbers, only: dp
    implicit none
    private
    public :: carriers, choose_carriers, fill_in_traces

    !> The nuclei that the library is given. Both arrays cover the whole net.
    type :: carriers
        logical, allocatable :: is_carried(:)
        !> The mass of each carrier in a gram of the real mixture. The sum need not be 1.
        real(dp), allocatable :: mass(:)
        !> The places of the two that stand in for the traces.
        integer :: low, high
    end type

contains

    !> Nuclei up to the mass fraction `limit` are traces. None is, unless the limit is positive.
    subroutine choose_carriers(Z, A, X, limit, chosen)
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: X(:), limit
        type(carriers), intent(inout) :: chosen
        logical :: is_trace(size(Z))

        is_trace = Z /= 0 .and. X <= limit .and. limit > 0
        chosen%is_carried = Z /= 0 .and. .not. is_trace
        chosen%mass = merge(X, 0.0_dp, chosen%is_carried)
        if (.not. any(is_trace)) return

        if (any(chosen%is_carried)) then
            chosen%low = minloc(Z, dim=1, mask=chosen%is_carried)
            chosen%high = maxloc(Z, dim=1, mask=chosen%is_carried)
            if (Z(chosen%low) < Z(chosen%high)) then
                call load(Z, A, X, is_trace, chosen)
                if (min(chosen%mass(chosen%low), chosen%mass(chosen%high)) >= 0) return
            end if
        end if

        ! A nearly pure plasma has no two charges, or too little of one. Then all nuclei count in full: were one trace
        ! to stand in for the others, their derivatives would depend on which is the largest, however small.
        chosen%is_carried = Z /= 0
        chosen%mass = merge(X, 0.0_dp, chosen%is_carried)
    end subroutine

    !> From a quantity's derivatives by the carriers' masses, those by the traces' masses.
    subroutine fill_in_traces(Z, A, chosen, slopes)
        integer, intent(in) :: Z(:), A(:)
        type(carriers), intent(in) :: chosen
        real(dp), intent(inout) :: slopes(:)
        real(dp) :: t
        integer :: j

        do j = 1, size(Z)
            if (chosen%is_carried(j) .or. Z(j) == 0) cycle
            t = share_of_high(Z, j, chosen)
            slopes(j) = ((1 - t)*A(chosen%low)*slopes(chosen%low) + t*A(chosen%high)*slopes(chosen%high))/A(j)
        end do
    end subroutine

    subroutine load(Z, A, X, is_trace, chosen)
        integer, intent(in) :: Z(:), A(:)
        real(dp), intent(in) :: X(:)
        logical, intent(in) :: is_trace(:)
        type(carriers), intent(inout) :: chosen
        real(dp) :: t
        integer :: j

        do j = 1, size(Z)
            if (.not. is_trace(j)) cycle
            t = share_of_high(Z, j, chosen)
            chosen%mass(chosen%low) = chosen%mass(chosen%low) + (1 - t)*A(chosen%low)*X(j)/A(j)
            chosen%mass(chosen%high) = chosen%mass(chosen%high) + t*A(chosen%high)*X(j)/A(j)
        end do
    end subroutine

    pure real(dp) function share_of_high(Z, trace, chosen)
        integer, intent(in) :: Z(:), trace
        type(carriers), intent(in) :: chosen

        share_of_high = real(Z(trace) - Z(chosen%low), dp)/(Z(chosen%high) - Z(chosen%low))
    end function
end module
