using ChemTrace.Chemistry.Compilation;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Compilation;

public class ProchiralityTests
{
    private const string Citrate = "O[C:1](=O)[CH2:2][C:3](O)([C:6](=O)O)[CH2:4][C:5](=O)O";
    private const string Oxaloacetate = "O[C:6](=O)[C:3](=O)[CH2:2][C:1](=O)O";
    private const string Synthase = $"[CH3:4][C:5](=O)S[CoA].{Oxaloacetate}>>{Citrate}";
    private const string Glycerol = "O[CH2:1][CH:2](O)[CH2:3]O";
    private const string Ketoisovalerate = "O[C:1](=O)[C:2](=O)[CH:3]([CH3:4])[CH3:5]";
    private const string Valine = "O[C:1](=O)[C@@H:2](N)[CH:3]([CH3:4])[CH3:5]";
    private const string MesoDiaminopimelate = "N[C@@H:2]([CH2:3][CH2:4][CH2:5][C@@H:6](N)[C:7](=O)O)[C:1](=O)O";

    [TestCase(Citrate)]
    [TestCase(Glycerol)]
    [TestCase("CC(C)=CCO")]
    [TestCase("CC1CCC(O)CC1")]
    [TestCase("OC1CCCCC1")]
    [TestCase("CN1C2CCC1CC(=O)C2")]
    [TestCase("OC1C(O)C(O)C(O)C(O)C1O")]
    [TestCase("O[C@H]1[C@H](O)[C@@H](O)[C@H](O)[C@H](O)[C@@H]1O")]
    [TestCase("CC(C)CC(=O)OCC(OC(=O)CC(C)C)COC(=O)CC(C)C")]
    public void Compile_TransportOfUnmarkedCompound_KeepsHandedness(string smiles)
    {
        var compiled = InAnyOrder(Compile.Transport(smiles));

        Assert.That(compiled.Reaction!.WrittenMaps.Single().Sources, Is.Ordered);
        Assert.That(compiled.Kinds().Except([ChemistryNotes.SymmetryAssumed]), Is.Empty);
    }

    [Test]
    public void Compile_CenterWithoutMapNumber_Retains()
    {
        const string Cation = "[CH3:1][N+]([CH3:2])([CH3:3])[CH2:4]";
        var compiled = InAnyOrder(Compile.Record($"{Cation}[CH2:5]O>>{Cation}[CH:5]=O"));

        Assert.That((compiled.Maps().Length, compiled.Notes.Length), Is.EqualTo((3, 0)));
    }

    [TestCase($"{Ketoisovalerate}>>{Valine}", "1 2 3 4 5", TestName = "Compile_ValineTransaminase_Retains")]
    [TestCase($"{Glycerol}>>O[CH2:1][C@@H:2](O)[CH2:3]OP(=O)(O)O", "1 2 3", TestName = "Compile_GlycerolKinase_Retains")]
    [TestCase($"{Glycerol}>>O[CH2:1][C@H:2](O)[CH2:3]OP(=O)(O)O", "3 2 1", TestName = "Compile_OtherEnantiomer_TakesTheOtherArm")]
    [TestCase("[CH3:1][C:2]([CH3:3])=[CH:4][CH2:5]O>>[CH3:1][C:2]([CH3:3])=[CH:4][CH:5]=O", "1 2 3 4 5",
        TestName = "Compile_Prenol_Retains")]
    [TestCase(
        "O[C:1](=O)[C:2](=O)[C@H:3]([CH3:4])[CH3:5]>>O[C:1](=O)[C@@H:2](N)[C@@H:3]([CH3:4])[CH3:5]",
        "1 2 3 5 4",
        TestName = "Compile_MarksThatSayInversion_BeatRetention")]
    public void Compile_DecidedByTheRecord_GivesOneMapWithoutNote(string smiles, string map)
    {
        var compiled = InAnyOrder(Compile.Record(smiles));

        Assert.That(compiled.Maps(), Is.EqualTo(new[] { map }));
        Assert.That(compiled.Notes, Is.Empty);
    }

    [Test]
    public void Compile_HydroxylationOfEitherMethylOfPrenol_GivesDifferentMaps()
    {
        const string Prenol = "[CH3:1][C:2]([CH3:3])=[CH:4][CH2:5]O";
        var trans = InAnyOrder(Compile.Record($"{Prenol}>>O[CH2:1]/[C:2]([CH3:3])=[CH:4]/[CH2:5]O a b"));
        var cis = InAnyOrder(Compile.Record($"{Prenol}>>O[CH2:1]/[C:2]([CH3:3])=[CH:4]\\[CH2:5]O a b"));

        Assert.That(trans.Maps().Single(), Is.Not.EqualTo(cis.Maps().Single()));
    }

    [TestCase(Synthase, "6 5 4 2 1 3")]
    [TestCase($"{Citrate}>>[CH3:4][C:5](=O)O.{Oxaloacetate}", "5 4 6 3 2 1")]
    [TestCase($"{Citrate}>>O[C:1](=O)[CH:2]=[C:3]([C:6](=O)O)[CH2:4][C:5](=O)O", "1 2 3 4 5 6")]
    [TestCase($"[O-][C:1](=O)/[CH:2]=[C:3](\\[C:6](=O)[O-])[CH2:4][C:5](=O)[O-]>>{Citrate}", "1 2 3 4 5 6")]
    [TestCase($"{Citrate}>>O[C:1](=O)[CH:2](O)[CH:3]([C:6](=O)O)[CH2:4][C:5](=O)O", "1 2 3 4 5 6")]
    [TestCase($"O[C:1](=O)[C@H:2](O)[C@@H:3]([C:6](=O)O)[CH2:4][C:5](=O)O>>{Citrate}", "1 2 3 4 5 6")]
    [TestCase($"{Citrate}>>O[C:1](=O)[CH2:2][C:3](O)([C:6](=O)O)[CH2:4][C:5](=O)S[CoA]", "5 4 3 2 1 6")]
    [TestCase($"{Glycerol}>>O[CH2:1][CH:2](O)[CH2:3]OP(=O)([O-])[O-]", "1 2 3")]
    [TestCase("OP(=O)(O)OP(=O)(O)O[CH2:1][CH2:2][C:3](=[CH2:4])[CH3:5]>>OP(=O)(O)OP(=O)(O)O[CH2:1][CH:2]=[C:3]([CH3:4])[CH3:5]",
        "1 2 3 4 5")]
    [TestCase($"O[C:1](=O)[CH:2](O)[C:3](O)([CH3:4])[CH3:5]>>{Ketoisovalerate}", "1 2 3 4 5")]
    public void Compile_KnownEnzyme_GivesOneMapWithANote(string smiles, string map)
    {
        var compiled = InAnyOrder(Compile.Record(smiles));

        Assert.That(compiled.Maps(), Is.EqualTo(new[] { map }));
        Assert.That(compiled.Kinds(), Is.EqualTo(new[] { ChemistryNotes.ProchiralAssumed }));
    }

    [Test]
    public void Compile_CitricAcidCycleWithoutMarks_KeepsAcetylCarbonsInTheirFirstTurn()
    {
        var random = new Random(6);
        var records = Compile.Table("data/tca.csv", smiles => smiles.Replace("@", "", StringComparison.Ordinal));
        for (var round = 0; round < 8; round++)
        {
            var compiled = Compile.All(records.Select(record => record.Shuffle(random)).Shuffled(random));
            var network = new Network(compiled.Select(one => one.Reaction!));
            Instance[] start = [Instance.Identity(network.Find("pyruvate")), Instance.Unlabeled(network.Find("oxaloacetate"))];
            var result = Saturation.Run(network, new Configuration(start));

            Assert.That(((int)result.InstanceCount, (int)result.HyperedgeCount), Is.EqualTo((89, 101)));
        }
    }

    [TestCase(EnzymeChoice.Opposite, "1 2 4 5 6 3")]
    [TestCase(EnzymeChoice.Either, "1 2 4 5 6 3", "6 5 4 2 1 3")]
    public void Compile_EnzymeOverridden_FollowsTheUser(EnzymeChoice choice, params string[] maps)
    {
        var options = new CompilerOptions { Enzymes = new Dictionary<string, EnzymeChoice> { ["R"] = choice } };

        Assert.That(Compile.All([Compile.Record(Synthase)], options)[0].Maps(), Is.EqualTo(maps));
    }

    [Test]
    public void Compile_MarkedCitrate_BeatsTheEnzymeTable()
    {
        var compiled = InAnyOrder(Compile.Record(Synthase.Replace("[C:3](O)", "[C@:3](O)", StringComparison.Ordinal)));

        Assert.That(compiled.Maps(), Is.EqualTo(new[] { "1 2 4 5 6 3" }));
        Assert.That(compiled.Notes, Is.Empty);
    }

    [TestCase($"{Glycerol}>>O=[CH:1][CH:2](O)[CH2:3]O", "glycerol")]
    [TestCase($"{Citrate}>>O[C:1](=O)/[CH:2]=[C:3](/[C:6](=O)O)[CH2:4][C:5](=O)O", "citrate")]
    public void Compile_NothingDecides_KeepsBothAndNamesTheCompound(string smiles, string compound)
    {
        var compiled = InAnyOrder(Compile.Record(smiles));

        Assert.That(compiled.Maps(), Has.Length.EqualTo(2));
        Assert.That(compiled.Kinds(), Is.EqualTo(new[] { ChemistryNotes.ProchiralUndecided }));
        Assert.That(compiled.Notes[0].Message, Does.Contain($" {compound} "));
    }

    [TestCase($"{Glycerol}>>O[CH2:1][C:2](=O)[CH2:3]O", 2)]
    [TestCase("CC(C)O[C:1](=O)[CH3:2]>>O[C:1](=O)[CH3:2]", 1)]
    public void Compile_UndecidedButWithoutEffect_DoesNotWarn(string smiles, int maps)
    {
        var compiled = InAnyOrder(Compile.Record(smiles));

        Assert.That(compiled.Maps(), Has.Length.EqualTo(maps));
        Assert.That(compiled.Kinds(), Does.Not.Contain(ChemistryNotes.ProchiralUndecided));
    }

    [Test]
    public void Compile_MesoCompound_IsDecidedByItsOwnMarks()
    {
        const string Lysine = "N[C@@H:2]([CH2:3][CH2:4][CH2:5][CH2:6]N)[C:1](=O)O";
        var compiled = InAnyOrder(Compile.Record($"{MesoDiaminopimelate}>>{Lysine}.O=[C:7]=O"));

        Assert.That(compiled.Maps(), Has.Length.EqualTo(1));
        Assert.That(compiled.Notes, Is.Empty);
    }

    [Test]
    public void Compile_MesoCompoundNamedButUnmarked_TakesItsStereoFromAnotherRecord()
    {
        const string Lysine = "N[C@@H:2]([CH2:3][CH2:4][CH2:5][CH2:6]N)[C:1](=O)O";
        var unmarked = MesoDiaminopimelate.Replace("@", "", StringComparison.Ordinal);
        var compiled = Compile.Lines(
            $"{MesoDiaminopimelate}>>{Lysine}.O=[C:7]=O dap lys co2", $"{unmarked}>>{Lysine}.O=[C:7]=O dap lys co2",
            $"{unmarked}>>{unmarked} dap dap");

        Assert.That(compiled[1].Maps(), Is.EqualTo(compiled[0].Maps()));
        Assert.That(compiled[2].Maps(), Is.EqualTo(new[] { "1 2 3 4 5 6 7" }));
    }

    [Test]
    public void Compile_ManyUndecidedGroups_IsRejectedWithTheCause()
    {
        string Chain(string unit) =>
            "O" + string.Concat(Enumerable.Range(1, 13).Select(i => string.Format(null, unit, i, 100 + i, 200 + i))) + "N";
        var record = Compile.Record($"{Chain("[C:{0}]([CH3:{1}])([CH3:{2}])")}>>{Chain("[C:{0}]([CH3:{1}])([CH2:{2}]O)")}");

        Assert.That(() => Compile.All([record]), Throws.TypeOf<InputException>().With.Message.Contains("more than 4096 maps"));
    }

    private static CompiledReaction InAnyOrder(MappedReaction record)
    {
        var (random, compiled) = (new Random(5), Compile.All([record])[0]);
        for (var round = 0; round < 12; round++)
        {
            Assert.That(Compile.All([record.Shuffle(random)])[0].Describe(), Is.EqualTo(compiled.Describe()));
        }

        return compiled;
    }
}
