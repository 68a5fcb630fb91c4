/* Starts .NET and finds the entry points of Eos.Native. */
#ifndef LIBEOS_RUNTIME_H
#define LIBEOS_RUNTIME_H

#include "eos.h"

#include <stdbool.h>

enum { MESSAGE_SIZE = 2048 };

struct exports {
    __typeof__(eos_open) *Open;
    __typeof__(eos_bind) *Bind;
    __typeof__(eos_bind_species) *BindSpecies;
    __typeof__(eos_select) *Select;
    __typeof__(eos_evaluate) *Evaluate;
    __typeof__(eos_point) *Point;
    __typeof__(eos_invert) *Invert;
    __typeof__(eos_invert_nearest) *InvertNearest;
    __typeof__(eos_unit) *Unit;
    __typeof__(eos_flag_names) *NameFlags;
    __typeof__(eos_warnings) *Warnings;
    __typeof__(eos_plasma_warnings) *PlasmaWarnings;
    __typeof__(eos_close_model) *CloseModel;
    __typeof__(eos_close_plasma) *ClosePlasma;
    __typeof__(eos_close_selection) *CloseSelection;
    __typeof__(eos_parse) *Parse;
    __typeof__(eos_edit) *Edit;
    __typeof__(eos_describe) *Describe;
    __typeof__(eos_list_models) *ListModels;
    __typeof__(eos_list_terms) *ListTerms;
    __typeof__(eos_list_columns) *ListColumns;
    __typeof__(eos_make_points) *MakePoints;
    __typeof__(eos_read_points) *ReadPoints;
    __typeof__(eos_make_stop) *MakeStop;
    __typeof__(eos_request_stop) *RequestStop;
    __typeof__(eos_tabulate) *Tabulate;
    __typeof__(eos_compare) *Compare;
    __typeof__(eos_sensitivity) *Sensitivity;
    __typeof__(eos_melt) *Melt;
    __typeof__(eos_freeze) *Freeze;
    __typeof__(eos_phase_diagram) *Diagram;
    __typeof__(eos_check) *Check;
    __typeof__(eos_table_size) *TableSize;
    __typeof__(eos_table_column) *TableColumn;
    __typeof__(eos_table_numbers) *TableNumbers;
    __typeof__(eos_table_text) *TableText;
    __typeof__(eos_table_notes) *TableNotes;
    __typeof__(eos_close_points) *ClosePoints;
    __typeof__(eos_close_stop) *CloseStop;
    __typeof__(eos_close_table) *CloseTable;
    int (*Message)(char *buffer, int size);
};

/* The entry points, or NULL if .NET could not be started or the process is a forked child.
 * Only the first call tries. */
const struct exports *runtime_exports(void);

/* Whether this process was forked from one in which .NET had started. */
bool runtime_is_forked(void);

/* Why runtime_exports gave NULL. */
const char *runtime_problem(void);

#endif
