// The calls of the C library. Each failure is thrown as a std::runtime_error with the library's message.
#ifndef LIBEOS_LIBRARY_H
#define LIBEOS_LIBRARY_H

#include "libeos_mixture.H"
#include "libeos_state.H"

#include <memory>
#include <string>
#include <vector>

// Only the source files include libeos.h, so that none of its other names reach the host.
struct eos_plasma;
struct eos_selection;

namespace libeos {

/// The library's columns for one point. Only those that were needed have a meaning.
struct Row {
    double rho = 0;
    double T = 0;
    double flags = 0;
    double U = 0;
    double P = 0;
    double cv = 0;
    double chi_T = 0;
    double chi_e = 0;
    double chi_rho = 0;
    double S = 0;
    double n_e = 0;
    double zbar = 0;
    double electron_p = 0; // PV/kT per ion
    double gamma1_by_log_rho = 0;
    double gamma1_by_log_T = 0;
    std::vector<double> dU_dX;
    std::vector<double> dP_dX;
};

/// The names of the columns that these needs take.
std::vector<std::string> columns_for(unsigned needs, const std::vector<Nuclide>& nuclei);

std::string flag_name(unsigned flag);

/// A model bound to its nuclei. Threads may share it.
class Plasma {
public:
    Plasma(const std::string& model, const std::vector<std::string>& settings, const std::vector<Nuclide>& nuclei);

    /// The library's doubts about the model and the species, one a line. An evaluation can add to them.
    [[nodiscard]] std::string warnings() const;

    /// The state that has the pair, or the nearest one with the flag no-solution. A guess of 0 is none.
    [[nodiscard]] Row find(Pair pair, const Variables& values, const std::vector<double>& fractions,
                           unsigned needs) const;

private:
    std::shared_ptr<eos_plasma> plasma_;
    std::vector<std::shared_ptr<eos_selection>> selections_; // one for each sum of needs
    std::string model_warnings_;
};

} // namespace libeos

#endif
