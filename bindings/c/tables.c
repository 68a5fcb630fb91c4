/* Forwards the calls that make and read tables. */
#define _GNU_SOURCE
#include "forward.h"

int eos_parse(const char *yaml, eos_model **model)
{
    CLEAR(model);
    FORWARD(Parse, yaml, model);
}

int eos_edit(const eos_model *model, const char *name, const char *const *settings, size_t count,
             eos_model **edited)
{
    CLEAR(edited);
    FORWARD(Edit, model, name, settings, count, edited);
}

int eos_describe(const eos_model *model, eos_table **table)
{
    CLEAR(table);
    FORWARD(Describe, model, table);
}

int eos_list_models(eos_table **table)
{
    CLEAR(table);
    FORWARD(ListModels, table);
}

int eos_list_terms(const eos_model *model, eos_table **table)
{
    CLEAR(table);
    FORWARD(ListTerms, model, table);
}

int eos_list_columns(const eos_plasma *plasma, eos_table **table)
{
    CLEAR(table);
    FORWARD(ListColumns, plasma, table);
}

int eos_make_points(int given, size_t n, const double *first, const double *second,
                    const char *const *nuclides, size_t nuclide_count, const double *fractions,
                    size_t fraction_count, eos_points **points)
{
    CLEAR(points);
    FORWARD(MakePoints, given, n, first, second, nuclides, nuclide_count, fractions, fraction_count, points);
}

int eos_read_points(const char *path, const char *const *options, size_t count, eos_points **points)
{
    CLEAR(points);
    FORWARD(ReadPoints, path, options, count, points);
}

int eos_make_stop(eos_stop **stop)
{
    CLEAR(stop);
    FORWARD(MakeStop, stop);
}

int eos_request_stop(eos_stop *stop)
{
    FORWARD(RequestStop, stop);
}

int eos_tabulate(const eos_request *request, const eos_points *points, eos_table **table)
{
    CLEAR(table);
    FORWARD(Tabulate, request, points, table);
}

int eos_compare(const eos_request *request, const eos_points *points, eos_table **table)
{
    CLEAR(table);
    FORWARD(Compare, request, points, table);
}

int eos_sensitivity(const eos_request *request, const eos_points *points, eos_table **table)
{
    CLEAR(table);
    FORWARD(Sensitivity, request, points, table);
}

int eos_melt(const eos_request *request, const eos_points *points, eos_table **table)
{
    CLEAR(table);
    FORWARD(Melt, request, points, table);
}

int eos_freeze(const eos_request *request, const eos_points *points, eos_table **table)
{
    CLEAR(table);
    FORWARD(Freeze, request, points, table);
}

int eos_phase_diagram(const eos_request *request, const char *const *nuclides, size_t nuclide_count,
                      double rho, const double *x, size_t x_count, const double *y, size_t y_count,
                      eos_table **table)
{
    CLEAR(table);
    FORWARD(Diagram, request, nuclides, nuclide_count, rho, x, x_count, y, y_count, table);
}

int eos_check(const eos_request *request, eos_table **table)
{
    CLEAR(table);
    FORWARD(Check, request, table);
}

int eos_table_size(const eos_table *table, size_t *rows, size_t *columns)
{
    FORWARD(TableSize, table, rows, columns);
}

int eos_table_column(const eos_table *table, size_t column, const char **name, const char **unit,
                     const char **meaning, int *kind)
{
    CLEAR(name);
    CLEAR(unit);
    CLEAR(meaning);
    FORWARD(TableColumn, table, column, name, unit, meaning, kind);
}

int eos_table_numbers(const eos_table *table, size_t column, double *values, size_t count)
{
    FORWARD(TableNumbers, table, column, values, count);
}

int eos_table_text(const eos_table *table, size_t column, size_t row, const char **text)
{
    CLEAR(text);
    FORWARD(TableText, table, column, row, text);
}

int eos_table_notes(const eos_table *table, const char **notes, const char **report, const char **reading)
{
    CLEAR(notes);
    CLEAR(report);
    CLEAR(reading);
    FORWARD(TableNotes, table, notes, report, reading);
}

int eos_close_points(eos_points *points)
{
    if (is_nothing_to_close(points))
        return EOS_OK;
    FORWARD(ClosePoints, points);
}

int eos_close_stop(eos_stop *stop)
{
    if (is_nothing_to_close(stop))
        return EOS_OK;
    FORWARD(CloseStop, stop);
}

int eos_close_table(eos_table *table)
{
    if (is_nothing_to_close(table))
        return EOS_OK;
    FORWARD(CloseTable, table);
}
