#include "libeos_library.H"

#include <libeos.h>

#include <stdexcept>

namespace libeos {
namespace {

constexpr unsigned Always = 0;

struct Column {
    const char* name;
    double Row::*field;
    unsigned wanted_by;
};

struct SpeciesColumn {
    const char* prefix;
    std::vector<double> Row::*field;
    unsigned wanted_by;
};

constexpr Column Columns[] = {
    {"rho", &Row::rho, Always},
    {"T", &Row::T, Always},
    {"flags", &Row::flags, Always},
    {"U", &Row::U, Always},
    {"P", &Row::P, Always}, // with chi_T, for dedr
    {"cv", &Row::cv, Always},
    {"chi_T", &Row::chi_T, Always},
    {"chi_e", &Row::chi_e, Always},
    {"chi_rho", &Row::chi_rho, Always}, // so that every type of state has the same floor
    {"S", &Row::S, NeedEntropy},
    {"n_e", &Row::n_e, NeedElectrons},
    {"zbar", &Row::zbar, NeedElectrons},
    {"ideal-electrons.p", &Row::electron_p, NeedElectrons},
    {"d_dlnrho.gamma1", &Row::gamma1_by_log_rho, NeedFundamental},
    {"d_dlnT.gamma1", &Row::gamma1_by_log_T, NeedFundamental},
};

constexpr SpeciesColumn SpeciesColumns[] = {
    {"dU_dX.", &Row::dU_dX, NeedEnergyByComposition},
    {"dP_dX.", &Row::dP_dX, NeedPressureByComposition},
};

template <typename AnyColumn>
bool is_wanted(const AnyColumn& column, unsigned needs)
{
    return column.wanted_by == Always || (column.wanted_by & needs) != 0;
}

std::size_t column_count(unsigned needs, std::size_t nuclei)
{
    std::size_t count = 0;
    for (const Column& column : Columns) {
        count += is_wanted(column, needs) ? 1 : 0;
    }
    for (const SpeciesColumn& column : SpeciesColumns) {
        count += is_wanted(column, needs) ? nuclei : 0;
    }
    return count;
}

Row row_of(const std::vector<double>& results, unsigned needs, std::size_t nuclei)
{
    Row row;
    const double* next = results.data();
    for (const Column& column : Columns) {
        if (is_wanted(column, needs)) {
            row.*column.field = *next++;
        }
    }
    for (const SpeciesColumn& column : SpeciesColumns) {
        if (is_wanted(column, needs)) {
            (row.*column.field).assign(next, next + nuclei);
            next += nuclei;
        }
    }
    return row;
}

void require(int status)
{
    if (status != EOS_OK) {
        throw std::runtime_error(eos_message());
    }
}

std::vector<const char*> pointers_to(const std::vector<std::string>& texts)
{
    std::vector<const char*> pointers;
    for (const std::string& text : texts) {
        pointers.push_back(text.c_str());
    }
    return pointers;
}

std::shared_ptr<eos_model> open_model(const std::string& name, const std::vector<std::string>& settings)
{
    eos_model* model = nullptr;
    require(eos_open(name.c_str(), pointers_to(settings).data(), settings.size(), &model));
    return {model, eos_close_model};
}

std::shared_ptr<eos_plasma> bind_nuclei(const eos_model* model, const std::vector<Nuclide>& nuclei)
{
    std::vector<const char*> names;
    std::vector<double> charges;
    std::vector<double> masses;
    for (const Nuclide& nucleus : nuclei) {
        names.push_back(nucleus.name.c_str());
        charges.push_back(nucleus.Z);
        masses.push_back(nucleus.A);
    }

    eos_plasma* plasma = nullptr;
    require(eos_bind_species(model, names.data(), charges.data(), masses.data(), nuclei.size(), &plasma));
    return {plasma, eos_close_plasma};
}

std::shared_ptr<eos_selection> select_columns(const eos_plasma* plasma, const std::vector<std::string>& names)
{
    eos_selection* selection = nullptr;
    require(eos_select(plasma, pointers_to(names).data(), names.size(), &selection));
    return {selection, eos_close_selection};
}

const double* guess_or_null(const double& guess)
{
    return guess == 0 ? nullptr : &guess;
}

} // namespace

std::vector<std::string> columns_for(unsigned needs, const std::vector<Nuclide>& nuclei)
{
    std::vector<std::string> names;
    for (const Column& column : Columns) {
        if (is_wanted(column, needs)) {
            names.emplace_back(column.name);
        }
    }
    for (const SpeciesColumn& column : SpeciesColumns) {
        if (is_wanted(column, needs)) {
            for (const Nuclide& nucleus : nuclei) {
                names.push_back(column.prefix + nucleus.name);
            }
        }
    }
    return names;
}

std::string flag_name(unsigned flag)
{
    const char* name = nullptr;
    require(eos_flag_names(static_cast<int>(flag), &name));
    return name;
}

Plasma::Plasma(const std::string& model_name, const std::vector<std::string>& settings,
               const std::vector<Nuclide>& nuclei)
{
    const auto model = open_model(model_name, settings);
    plasma_ = bind_nuclei(model.get(), nuclei);
    for (unsigned needs = 0; needs <= NeedAll; ++needs) {
        selections_.push_back(select_columns(plasma_.get(), columns_for(needs, nuclei)));
    }

    const char* of_model = nullptr;
    require(eos_warnings(model.get(), &of_model));
    model_warnings_ = of_model;
}

std::string Plasma::warnings() const
{
    const char* of_plasma = nullptr;
    require(eos_plasma_warnings(plasma_.get(), &of_plasma));
    return model_warnings_ + "\n" + of_plasma;
}

Row Plasma::find(Pair pair, const Variables& values, const std::vector<double>& fractions, unsigned needs) const
{
    const eos_selection* selection = selections_.at(needs).get();
    const std::size_t nuclei = fractions.size();
    std::vector<double> results(column_count(needs, nuclei));
    if (pair == Pair::RhoT) {
        require(eos_point(selection, values.rho, values.T, fractions.data(), nuclei, results.data(), results.size()));
        return row_of(results, needs, nuclei);
    }

    constexpr std::size_t points = 1;
    constexpr int threads = 1;
    const PairParts parts = parts_of(pair);
    const double* rho_guess = parts.has(&Variables::rho) ? nullptr : guess_or_null(values.rho);
    const double* T_guess = parts.has(&Variables::T) ? nullptr : guess_or_null(values.T);
    require(eos_invert_nearest(selection, parts.library_code, points, &(values.*parts.first.field),
                               &(values.*parts.second.field), fractions.data(), nuclei, rho_guess, T_guess,
                               results.data(), results.size(), threads, nullptr));
    return row_of(results, needs, nuclei);
}

} // namespace libeos
