using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Models;

namespace Eos.Files.Input.Rows;

/// <summary>Reads a row's own composition.</summary>
internal sealed class AbundanceReader(
    AbundanceColumns columns,
    UnknownSpecies unknown,
    ValueReader values,
    FractionOptions options
)
{
    // A network's solver leaves fractions this far below zero.
    private const double RoundOff = 1e-10;

    // Up to this share of the mass, free neutrons change no digit that the fits can vouch for, and are left out.
    private const double TraceOfNeutrons = 1e-10;

    // Beyond this share their own pressure, which the model lacks, would matter.
    private const double MostNeutrons = 1e-2;

    // This lets a share that is just at one of those bounds pass, however the sum rounds.
    private const double Slack = 1 + 1e-10;

    // A sum further from 1 than this is accepted only on request, and is worth a note even then.
    private const double SumWorthNoting = 1e-3;

    // X, Y and Z are by mass, whatever the metals are given by.
    private readonly FractionOptions _options = columns.Metals is null ? options : options & ~FractionOptions.ByNumber;

    private long _roundedToZero;
    private double _oddestSum = 1;

    public IEnumerable<string> Warnings() => unknown.Warnings();

    public IEnumerable<string> Notes()
    {
        if (_roundedToZero > 0)
        {
            string count = Wording.Count(_roundedToZero, "fraction");
            yield return $"taken as 0: {count} between {NumberText.Brief(-RoundOff)} and 0";
        }

        if (_options.HasFlag(FractionOptions.AnySum) && Math.Abs(_oddestSum - 1) > SumWorthNoting)
        {
            yield return $"normalised: fractions whose sum is as far from 1 as {NumberText.Brief(_oddestSum, 4)}";
        }
    }

    /// <param name="row">The row.</param>
    /// <param name="fractions">The nuclei's mass fractions, which sum to 1.</param>
    /// <param name="neutronShare">The share of all the mass that is free neutrons.</param>
    public RowProblem? Read(in Row row, Span<double> fractions, out double neutronShare)
    {
        neutronShare = 0;
        RowProblem? problem = ReadSum(row, columns.Neutrons, out double neutrons)
            ?? (columns.Metals is { } metals ? ReadWithMetals(row, metals, fractions) : ReadNuclides(row, fractions));
        if (problem is not null)
        {
            return problem;
        }

        double sum = Sum(fractions) + (columns.Metals is null ? neutrons : 0);
        _oddestSum = Math.Abs(sum - 1) > Math.Abs(_oddestSum - 1) ? sum : _oddestSum;
        if (columns.Metals is null && unknown.Check(row, known: sum) is { } missed)
        {
            return missed;
        }

        if (neutrons > 0 && SetNeutronsAside(neutrons, fractions, out neutronShare) is { } tooMany)
        {
            return tooMany;
        }

        return Composition.Normalize(columns.Species, fractions, _options) is { } wrongSum ? new(null, wrongSum) : null;
    }

    private static double Sum(ReadOnlySpan<double> fractions)
    {
        double sum = 0;
        foreach (double fraction in fractions)
        {
            sum += fraction;
        }

        return sum;
    }

    private RowProblem? SetNeutronsAside(double neutrons, Span<double> fractions, out double share)
    {
        double massOfNuclei = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            massOfNuclei += _options.HasFlag(FractionOptions.ByNumber)
                ? fractions[j] * columns.Species[j].A
                : fractions[j];
        }

        // X, Y and Z sum to 1 with the neutrons among them.
        share = columns.Metals is null ? neutrons / (neutrons + massOfNuclei) : neutrons / massOfNuclei;

        if (!(share <= MostNeutrons * Slack))
        {
            return new(
                columns.Neutrons[0].Index,
                $"free neutrons are {NumberText.Brief(share)} of the mass; "
                    + $"the model has none, so at most {NumberText.Brief(MostNeutrons)} can be carried as inert mass"
            );
        }

        if (share <= TraceOfNeutrons * Slack)
        {
            share = 0;
        }
        else if (columns.Metals is null && !_options.HasFlag(FractionOptions.AnySum))
        {
            // The check of the sum is to count the neutrons.
            foreach (ref double fraction in fractions)
            {
                fraction /= 1 - neutrons;
            }
        }

        return null;
    }

    private RowProblem? ReadNuclides(in Row row, Span<double> fractions)
    {
        for (int j = 0; j < fractions.Length; j++)
        {
            if (ReadSum(row, columns.OfEachSpecies[j], out fractions[j]) is { } problem)
            {
                return problem;
            }
        }

        return null;
    }

    private RowProblem? ReadWithMetals(in Row row, Composition metals, Span<double> fractions)
    {
        double z = 0;
        RowProblem? problem = ReadAgreeing(row, columns.X, out fractions[0])
            ?? ReadAgreeing(row, columns.Y, out fractions[1])
            ?? ReadAgreeing(row, columns.Z, out z);

        // If X + Y is above 1, the check of the sum judges by how much.
        if (columns.Z.Length == 0)
        {
            z = Math.Max(1 - fractions[0] - fractions[1], 0);
        }

        for (int j = 0; j < metals.Fractions.Count; j++)
        {
            fractions[2 + j] = z * metals.Fractions[j];
        }

        return problem;
    }

    private RowProblem? ReadAgreeing(in Row row, Source[] sources, out double fraction) =>
        values.ReadAgreeing(row, sources, out fraction)
        ?? (sources is [Source first, ..] ? Accept(first, ref fraction) : null);

    private RowProblem? ReadSum(in Row row, Source[] sources, out double sum)
    {
        sum = 0;
        foreach (Source source in sources)
        {
            if ((values.ReadFraction(row, source, out double fraction) ?? Accept(source, ref fraction)) is { } problem)
            {
                return problem;
            }

            sum += fraction;
        }

        return null;
    }

    private RowProblem? Accept(Source source, ref double fraction)
    {
        if (fraction >= 0 && double.IsFinite(fraction))
        {
            return null;
        }

        if (fraction is > -RoundOff and < 0)
        {
            fraction = 0;
            _roundedToZero++;
            return null;
        }

        return new(
            source.Index,
            $"the fraction is {NumberText.Exact(fraction)}: it must be a number that is not negative"
        );
    }
}
