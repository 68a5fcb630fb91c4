// From the species of a reaction network to those of a plasma, and back for the derivatives.
#ifndef LIBEOS_MIXTURE_H
#define LIBEOS_MIXTURE_H

#include "libeos_events.H"

#include <string>
#include <vector>

namespace libeos {

struct Nuclide {
    std::string name;
    double Z;
    double A;
};

/// One zone's composition.
struct Mixture {
    std::vector<double> fractions; // by mass among the nuclei, so their sum is 1
    double plasma_share = 1;       // of the mass; the rest is free neutrons
    double abar = 0;               // with the neutrons, as the host has it
    double zbar = 0;
    double ion_mass = 0; // the means among the nuclei
    double ion_charge = 0;
    Events events = 0;
};

/// The derivatives of a quantity by abar and zbar.
struct ByMeans {
    double by_abar;
    double by_zbar;
};

class Network {
public:
    explicit Network(std::vector<Nuclide> species);

    /// The plasma's species: no neutrons, and one for all that have the same Z and A.
    [[nodiscard]] const std::vector<Nuclide>& nuclei() const { return nuclei_; }

    [[nodiscard]] bool has_neutrons() const;

    /// Takes a mass fraction for each of the network's species.
    [[nodiscard]] Mixture mix(const double* fractions) const;

    /// The two derivatives from which the host builds one for each species.
    /// by_log_share is the derivative by ln plasma_share, and by_nucleus holds those by the plasma's own fractions.
    [[nodiscard]] ByMeans by_means(const Mixture& mixture, double by_log_share,
                                   const std::vector<double>& by_nucleus) const;

private:
    static constexpr int Neutron = -1;

    int place_of(const Nuclide& nuclide);

    std::vector<Nuclide> species_;
    std::vector<Nuclide> nuclei_;
    std::vector<int> places_; // of each species among the nuclei, or Neutron
};

} // namespace libeos

#endif
