/* The tables of eos.h: their values, their options and their refusals. */
#include <eos.h>
#include "require.h"

static const char *nuclides[] = {"c12", "o16"};
static const double rho[] = {1e6, 1e7}, T[] = {1e7, 1e7}, fractions[] = {0.5, 0.5};
static eos_model *model;
static eos_points *points;

static eos_request plain_request(void)
{
    return (eos_request){.models = (const eos_model *const *)&model, .model_count = 1};
}

static void a_table_has_the_numbers_of_a_selection(void)
{
    const char *columns[] = {"P"}, *name, *unit, *meaning;
    eos_plasma *plasma;
    eos_selection *selection;
    eos_table *table;
    double expected[2], found[2];
    size_t rows, count;
    int kind;
    OK(eos_bind(model, nuclides, 2, &plasma));
    OK(eos_select(plasma, columns, 1, &selection));
    OK(eos_evaluate(selection, 2, rho, T, fractions, 2, expected, 2, 1));

    eos_request request = plain_request();
    request.columns = columns;
    request.column_count = 1;
    request.switches = EOS_SWITCH_BY_TERM;
    OK(eos_tabulate(&request, points, &table));
    OK(eos_table_size(table, &rows, &count));
    OK(eos_table_numbers(table, 0, found, 2));
    OK(eos_table_column(table, 1, &name, &unit, &meaning, &kind));
    REQUIRE(rows == 2 && found[0] == expected[0] && found[1] == expected[1]);
    REQUIRE(strcmp(name, "ideal-electrons.f") == 0 && kind == EOS_KIND_NUMBER);

    FAILS(eos_table_numbers(table, 0, found, 1), EOS_ERROR_INPUT, "the table has 2 rows");
    FAILS(eos_table_numbers(table, count, found, 2), EOS_ERROR_INPUT, "there is no column");
    FAILS(eos_table_text(table, 0, 0, &name), EOS_ERROR_INPUT, "of the kind Number");
    OK(eos_close_table(table));
    FAILS(eos_table_size(table, &rows, &count), EOS_ERROR_HANDLE, "not an open table");
}

static void a_stop_ends_a_calculation(void)
{
    eos_stop *stop;
    eos_table *table;
    OK(eos_make_stop(&stop));
    OK(eos_request_stop(stop));
    eos_request request = plain_request();
    request.stop = stop;
    REQUIRE(eos_freeze(&request, points, &table) == EOS_ERROR_STOPPED && table == NULL);
    OK(eos_close_stop(stop));
}

static void what_has_no_use_is_refused(void)
{
    const char *options[] = {"kepe=mass"};
    eos_points *other;
    eos_table *table;
    eos_request request = plain_request();
    FAILS(eos_melt(NULL, points, &table), EOS_ERROR_NULL, "request");
    FAILS(eos_compare(&request, points, &table), EOS_ERROR_INPUT, "two or more models");
    FAILS(eos_read_points("star.mod", options, 1, &other), EOS_ERROR_INPUT, "unknown option 'kepe'");

    OK(eos_make_points(EOS_GIVEN_RHO_T, 2, rho, NULL, nuclides, 2, fractions, 2, &other));
    FAILS(eos_tabulate(&request, other, &table), EOS_ERROR_INPUT, "densities alone");
    request.switches = EOS_SWITCH_NEAREST;
    FAILS(eos_melt(&request, other, &table), EOS_ERROR_INPUT, "no use for the switches");
    OK(eos_close_points(other));
}

int main(void)
{
    OK(eos_parse("extends: pc2010", &model));
    OK(eos_make_points(EOS_GIVEN_RHO_T, 2, rho, T, nuclides, 2, fractions, 2, &points));
    a_table_has_the_numbers_of_a_selection();
    a_stop_ends_a_calculation();
    what_has_no_use_is_refused();
    return 0;
}
