#include "libeos_mixture.H"

#include <libeos.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace libeos {
namespace {

// A sum of fractions that is nearer to 1 changes no result that a run could notice, and is not counted.
constexpr double CountedSumError = 1e-8;

// The share of free neutrons from which the eos command flags them too.
constexpr double FlaggedNeutrons = 1e-6;

} // namespace

Network::Network(std::vector<Nuclide> species) : species_(std::move(species))
{
    for (const Nuclide& nuclide : species_) {
        places_.push_back(nuclide.Z == 0 ? Neutron : place_of(nuclide));
    }
    if (nuclei_.empty()) {
        throw std::runtime_error("The network has no charged species.");
    }

    // A derivative by zbar needs two charges. This species is always absent, so it changes no other result.
    const Nuclide first = nuclei_.front();
    const auto has_first_charge = [&](const Nuclide& nucleus) { return nucleus.Z == first.Z; };
    if (std::all_of(nuclei_.begin(), nuclei_.end(), has_first_charge)) {
        nuclei_.push_back({"next-element", first.Z + 1, first.A + 2});
    }
}

int Network::place_of(const Nuclide& nuclide)
{
    // Twins, such as an isomer or a network's second kind of proton, would add a false entropy of mixing.
    const auto is_twin = [&](const Nuclide& other) { return other.Z == nuclide.Z && other.A == nuclide.A; };
    const auto twin = std::find_if(nuclei_.begin(), nuclei_.end(), is_twin);
    const int place = static_cast<int>(twin - nuclei_.begin());
    if (twin == nuclei_.end()) {
        nuclei_.push_back(nuclide);
    }
    return place;
}

bool Network::has_neutrons() const
{
    return std::count(places_.begin(), places_.end(), Neutron) > 0;
}

Mixture Network::mix(const double* fractions) const
{
    Mixture mixture;
    mixture.fractions.assign(nuclei_.size(), 0.0);
    double in_nuclei = 0;
    double in_neutrons = 0;
    double particles = 0;
    double ions = 0;
    double electrons = 0;
    for (std::size_t j = 0; j < species_.size(); ++j) {
        const double X = fractions[j];
        if (!std::isfinite(X)) {
            throw std::runtime_error("The mass fraction of " + species_[j].name + " is not a finite number.");
        }
        if (X < 0) {
            mixture.events |= NegativeFraction;
            continue;
        }

        particles += X / species_[j].A;
        electrons += X * species_[j].Z / species_[j].A;
        if (places_[j] == Neutron) {
            in_neutrons += X;
        } else {
            in_nuclei += X;
            ions += X / species_[j].A;
            mixture.fractions[places_[j]] += X;
        }
    }
    if (in_nuclei == 0) {
        throw std::runtime_error("No charged species has a positive mass fraction.");
    }

    for (double& X : mixture.fractions) {
        X /= in_nuclei;
    }
    const double sum = in_nuclei + in_neutrons;
    mixture.plasma_share = in_nuclei / sum;
    mixture.abar = sum / particles;
    mixture.zbar = electrons / particles;
    mixture.ion_mass = in_nuclei / ions;
    mixture.ion_charge = electrons / ions;
    if (std::abs(sum - 1) > CountedSumError) {
        mixture.events |= Unnormalized;
    }
    if (in_neutrons > FlaggedNeutrons * sum) {
        mixture.events |= EOS_FLAG_NEUTRONS;
    }
    return mixture;
}

// Eos depends on every fraction, and the host's two derivatives cannot hold that. Heavier ions of the same charges
// only thin the plasma, but for their quantum terms, which gives the one by abar. The one by zbar is then fitted by
// least squares, so that the host's derivatives by the fractions come nearest to the true ones.
ByMeans Network::by_means(const Mixture& mixture, double by_log_share, const std::vector<double>& by_nucleus) const
{
    const double by_abar = -by_log_share / mixture.abar;
    const double share = mixture.plasma_share;
    double overlap = 0;
    double norm = 0;
    for (std::size_t j = 0; j < nuclei_.size(); ++j) {
        // Each change is along X + ε(eⱼ − X), which dilutes the neutrons too.
        const double change = (by_nucleus[j] + by_log_share * (1 - share)) / share;
        const double abar_change = mixture.abar / nuclei_[j].A * (nuclei_[j].A - mixture.abar);
        const double zbar_change = mixture.abar / nuclei_[j].A * (nuclei_[j].Z - mixture.zbar);
        overlap += (change - by_abar * abar_change) * zbar_change;
        norm += zbar_change * zbar_change;
    }
    return {by_abar, overlap / norm};
}

} // namespace libeos
