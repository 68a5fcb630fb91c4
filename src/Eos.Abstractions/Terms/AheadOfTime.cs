using System.Diagnostics.CodeAnalysis;
using Eos.Numbers.Templates;

namespace Eos;

/// <summary>
/// Lets an installation compile the standard terms ahead. The compiler can do so only for the number types that it
/// sees a term called with, so each plugin has a list of such calls. The list is never run, and a term that is missing
/// from it is compiled at its first use.
/// </summary>
[Experimental("EOS0001")]
public static class AheadOfTime
{
    /// <summary>A plugin's list of terms.</summary>
    public interface ITerms
    {
        /// <summary>Calls each term that is not a <see cref="LinearMixture{TFormula}"/>, which lists itself.</summary>
        void Call<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
            where T : unmanaged, IReal<T>;
    }

    /// <summary>Shows the compiler the list on each width of vectors.</summary>
    public static void Include<TTerms>()
        where TTerms : struct, ITerms
    {
        On<TTerms, Jet128>();
        On<TTerms, Jet256>();
        On<TTerms, Jet512>();
    }

    private static void On<TTerms, T>()
        where TTerms : struct, ITerms
        where T : unmanaged, IReal<T>
    {
        Inspection<T> inspection = default;
        default(TTerms).Call(default, ref inspection);
    }
}
