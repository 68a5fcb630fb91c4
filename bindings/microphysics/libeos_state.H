// A zone's state, under the names that Microphysics gives its fields. Units are cgs.
#ifndef LIBEOS_STATE_H
#define LIBEOS_STATE_H

#include <string>

namespace libeos {

/// The two quantities that are given.
enum class Pair { RhoT, RhoE, RhoP, RhoH, TP, TH, PS, PH };

/// The quantities of which a pair is given. A density or temperature that is not given is a guess.
struct Variables {
    double rho = 0;
    double T = 0;
    double p = 0;
    double e = 0;
    double h = 0;
    double s = 0;
};

/// One quantity of a pair.
struct Given {
    const char* name;
    double Variables::*field;
};

/// What a pair consists of, in the order in which the library takes it.
struct PairParts {
    int library_code;
    Given first;
    Given second;

    [[nodiscard]] bool has(double Variables::*field) const { return first.field == field || second.field == field; }
};

PairParts parts_of(Pair pair);

/// The given values for a message, such as "rho = 1e+06, e = 5e+16".
std::string describe(Pair pair, const Variables& values);

/// What is wanted beyond the energy, its derivatives, mu and eta. Each is a bit of a sum.
enum Need : unsigned {
    NeedPressure = 1,               // p, h, their derivatives, cp, gam1 and cs
    NeedEntropy = 2,                // s and its derivatives
    NeedElectrons = 4,              // xne and pele
    NeedFundamental = 8,            // G, which takes third derivatives
    NeedEnergyByComposition = 16,   // dedA and dedZ
    NeedPressureByComposition = 32, // dpdA and dpdZ
    NeedAll = 63
};

/// Only the fields that were needed have a meaning.
struct State : Variables {
    double dpdT = 0;
    double dpdr = 0;
    double dedT = 0;
    double dedr = 0;
    double dhdT = 0;
    double dhdr = 0;
    double dsdT = 0;
    double dsdr = 0;
    double dpde = 0;   // at constant density
    double dpdr_e = 0; // at constant energy
    double cv = 0;
    double cp = 0;
    double gam1 = 0;
    double cs = 0; // Newtonian
    double G = 0;  // the fundamental derivative
    double mu = 0; // the mean molecular weight
    double eta = 0;
    double xne = 0;  // electrons less positrons
    double pele = 0; // of the ideal electrons and positrons

    // As under Helmholtz, the positrons have no fields of their own.
    double xnp = 0;
    double ppos = 0;

    // By the mean mass number and the mean charge, each at a fixed value of the other.
    double dpdA = 0;
    double dpdZ = 0;
    double dedA = 0;
    double dedZ = 0;
};

} // namespace libeos

/// Applies a macro to the name of each field of State.
#define LIBEOS_EACH_FIELD(APPLY) \
    APPLY(rho) APPLY(T) APPLY(p) APPLY(e) APPLY(h) APPLY(s) \
    APPLY(dpdT) APPLY(dpdr) APPLY(dedT) APPLY(dedr) APPLY(dhdT) APPLY(dhdr) APPLY(dsdT) APPLY(dsdr) \
    APPLY(dpde) APPLY(dpdr_e) APPLY(cv) APPLY(cp) APPLY(gam1) APPLY(cs) APPLY(G) \
    APPLY(mu) APPLY(eta) APPLY(xne) APPLY(pele) APPLY(xnp) APPLY(ppos) \
    APPLY(dpdA) APPLY(dpdZ) APPLY(dedA) APPLY(dedZ)

#endif
