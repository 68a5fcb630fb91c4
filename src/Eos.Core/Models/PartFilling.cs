using Eos.Formulas;
using Eos.Plugins;

namespace Eos.Models;

/// <summary>What fills a replaceable part in place of one of its term's own choices.</summary>
internal abstract record PartFilling
{
    /// <exception cref="EosInputException">A formula uses a name that it does not have.</exception>
    public abstract IPartFunction Bind(TermOption part);

    public sealed record Written(FormulaSet Formulas) : PartFilling
    {
        public override IPartFunction Bind(TermOption part) => new FormulaFunction(Formulas, part.Variables);
    }

    public sealed record FromPlugin(Plugin Plugin, FunctionDescription Description) : PartFilling
    {
        public override IPartFunction Bind(TermOption part) => Description.Function;
    }
}
