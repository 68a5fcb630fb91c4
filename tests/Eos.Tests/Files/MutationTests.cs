using System.Text;
using CsCheck;

namespace Eos.Tests.Files;

/// <summary>Whatever is done to a valid file, the outcome is a result or a clear refusal.</summary>
public class MutationTests
{
    private static readonly string[] Insertions =
    [
        "\n",
        "\r",
        "\t",
        " ",
        ",",
        ";",
        ":",
        "\"",
        "'",
        "#",
        "[",
        "]",
        "{",
        "}",
        "(",
        "-",
        ".",
        "&a ",
        "*a",
        "!",
        "%",
        "|",
        "?",
        "\\",
        "\0",
        "\u001b",
        "é",
        "\ud83d\ude00",
        "1e999",
        "NaN",
        "0",
        "~",
        "---\n",
        "e-99",
        "=",
    ];

    [Theory]
    [InlineData(
        "table --input @/file --keep zone",
        "# a star\nzone,rho [g/cm3],logT,c12,o16,neut\n1,1e6,7,0.5,0.5,0\n2,1d7,6.5,0.25,0.75,1.5-299\n"
    )]
    [InlineData(
        "table --input @/file --keep-going --format json",
        "n_shells 2\n\n lnd lnT c12 o16\n1 13.8 16.1 0.5 0.5\n2 14D0 15D0 1 0\n\nprevious model\n"
    )]
    [InlineData("table --input @/file --given rho,U --metals c12", "rho;U;X;Y;Z\n1e6;5,1e16;0;0,5;0,5\n")]
    [InlineData(
        "point --model @/file --rho 1e6 --temperature 1e6 --composition c12",
        "extends: pc2010\nterms:\n  ocp-crystal: { lattice: fcc, min-gamma: 170 }\n  radiation: on\nphase:\n"
            + "  rule: free-energy\n"
    )]
    [InlineData(
        "run @/file",
        "models: [pc2010, { name: b, extends: ideal }]\nset: [radiation=on]\n"
            + "composition: { c12: 0.5, x: { fraction: 0.5, Z: 8, A: 16 } }\nrho: 1e2:1e6:3\neta: [1, 2]\n"
            + "columns: P,cv\n"
    )]
    public void Mutated_files_never_crash_or_hang(string command, string valid) =>
        Mutate(command, valid, refusal: "error: ");

    [Theory]
    [MemberData(nameof(StarFiles.Names), MemberType = typeof(StarFiles))]
    public void A_mutated_star_gives_a_result_or_an_error_that_names_the_file(string name)
    {
        StarFile star = StarFiles.ByName[name];
        Mutate($"table --input @/file --columns rho,T {star.Flags}", star.Text, refusal: "error: @/file");
    }

    private static void Mutate(string command, string valid, string refusal)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("file", valid);
        sandbox.Run(command).Succeeded();

        // A negative index inserts nothing, so that some edits only delete.
        Gen<string> insertion = Gen.Int[-2, Insertions.Length - 1].Select(i => i < 0 ? "" : Insertions[i]);
        Gen<Edit> anyEdit = Gen.Select(Gen.Int[0, valid.Length], Gen.Int[0, 4], insertion, (start, removed, inserted) =>
            new Edit(start, removed, inserted)
        );
        anyEdit
            .Array[1, 3]
            .Holds(400, edits =>
            {
                string text = valid;
                foreach (Edit edit in edits)
                {
                    text = edit.ApplyTo(text);
                }

                sandbox.Write("file", Encoding.UTF8.GetBytes(text));
                Task<Outcome> run = Task.Run(() => sandbox.Run(command));

                Assert.True(run.Wait(TimeSpan.FromMinutes(1)), $"hangs on: {text}");
                Outcome outcome = run.Result;
                string error = outcome.Error.Replace(sandbox.Folder, "@", StringComparison.Ordinal);
                bool isRefusal = outcome.Code == 2 && error.Contains(refusal, StringComparison.Ordinal);
                Assert.True(outcome.Code == 0 || isRefusal, $"{outcome.Error} on: {text}");
                Assert.DoesNotContain('\u001b', outcome.Error + outcome.Output);
            });
    }

    private sealed record Edit(int Start, int Removed, string Inserted)
    {
        public string ApplyTo(string text)
        {
            string before = text[..Math.Min(Start, text.Length)];
            string after = text[Math.Min(Start + Removed, text.Length)..];
            return before + Inserted + after;
        }
    }
}
