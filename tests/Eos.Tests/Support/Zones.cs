using Eos.Models;
using Eos.Points;

namespace Eos.Tests.Support;

/// <summary>A program's own source: carbon at 10⁶ g/cm³ and 10⁷ K, with one kept column.</summary>
internal sealed class Zones(string keptName, params string[] keptTexts) : PointSource
{
    public string Unit { get; init; } = "";

    public int OpenReaders { get; private set; }

    public override Given Given => Given.RhoT;

    public override Composition Composition { get; } = Composition.Parse("c12");

    public override IReadOnlyList<Species> Species => Composition.Species;

    public override IReadOnlyList<string> KeptNames => [keptName];

    public override IReadOnlyList<string> KeptUnits => [Unit];

    public override IReadOnlyList<string> Warnings => ["the zones are made up"];

    protected internal override PointReader OpenReader(EquationOfState eos)
    {
        OpenReaders++;
        return new Reader(this, keptTexts);
    }

    private sealed class Reader(Zones zones, string[] texts) : PointReader
    {
        private int _next;

        public override bool Read(PointBlock block)
        {
            block.Count = Math.Min(block.Capacity, texts.Length - _next);
            Array.Fill(block.First, 1e6);
            Array.Fill(block.Second, 1e7);
            Array.Copy(texts, _next, block.Kept[0], 0, block.Count);
            _next += block.Count;
            return block.Count > 0;
        }

        public override void Dispose()
        {
            zones.OpenReaders--;
            base.Dispose();
        }
    }
}
