!> Keeps a model's plasmas, one for each list of nuclei that has occurred. Binding costs as much as a hundred states.
module libeos_mesa_shelf
    use libeos_mesa_model, only: gas_model
    use libeos_mesa_plasma, only: bind_plasma, is_made_of, plasma
    implicit none
    private
    public :: shelf, plasma_of

    ! A large net has thousands of lists over a run, as species rise above the traces and sink again.
    integer, parameter :: BUCKETS = 4093

    ! Above any mass number, so that different nuclei add different numbers to the hash.
    integer, parameter :: HASH_BASE = 1009

    type :: entry
        type(plasma) :: plasma
        type(entry), pointer :: next => null()
    end type

    type :: bucket
        type(entry), pointer :: first => null()
    end type

    type :: shelf
        type(gas_model) :: model
        type(bucket), private :: buckets(0:BUCKETS - 1)
    end type

contains

    !> It is never freed, so that no thread is left with a stale pointer.
    function plasma_of(self, Z, A) result(found)
        type(shelf), intent(inout) :: self
        integer, intent(in) :: Z(:), A(:)
        type(plasma), pointer :: found
        type(entry), pointer :: item
        integer :: hash, j

        hash = 0
        do j = 1, size(Z)
            hash = modulo((hash + Z(j))*HASH_BASE + A(j), BUCKETS)
        end do

        !$omp critical (libeos_mesa_shelves)
        item => self%buckets(hash)%first
        do while (associated(item))
            if (is_made_of(item%plasma, Z, A)) exit
            item => item%next
        end do
        if (.not. associated(item)) then
            allocate (item)
            call bind_plasma(self%model, Z, A, item%plasma)
            item%next => self%buckets(hash)%first
            self%buckets(hash)%first => item
        end if
        !$omp end critical (libeos_mesa_shelves)
        found => item%plasma
    end function
end module
