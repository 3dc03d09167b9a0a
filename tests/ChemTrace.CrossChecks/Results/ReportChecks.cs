using ChemTrace.Reference;
using Microsoft.Playwright;

namespace ChemTrace.CrossChecks.Results;

/// <summary>Uses the pages in Debian's Chromium. Any console message, dialog or request beyond the page itself fails a test.</summary>
public sealed class ReportChecks
{
    private readonly List<string> _faults = [];
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;

    [OneTimeSetUp]
    public async Task Launch()
    {
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = "/usr/bin/chromium" });
    }

    [OneTimeTearDown]
    public async Task Close()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
    }

    [TearDown]
    public void CheckForFaults()
    {
        string[] faults = [.. _faults];
        _faults.Clear();
        Assert.That(faults, Is.Empty);
    }

    [Test]
    public async Task Report_KeyboardAlone_FindsAPatternAndLightsItsRoute()
    {
        using var folder = Glycolysis();
        var page = await Open(folder["report.html"]);

        await page.Keyboard.TypeAsync("/pyruvate");
        Assert.That(
            await page.Locator("#compounds button > :first-child").AllTextContentsAsync(),
            Is.EqualTo(new[] { "pyruvate", "enolpyruvate", "PEP" }));
        await page.Keyboard.PressAsync("Enter");
        Assert.That(await page.Locator("#masses li").AllTextContentsAsync(), Is.EqualTo(new[] { "M+0at the start", "M+3step 7" }));
        foreach (var key in (string[])["Tab", "Tab", "Enter"])
        {
            await page.Keyboard.PressAsync(key);
        }

        Assert.That(await AtomColors(page), Is.EqualTo(new[] { "1 #e69f00", "2 #56b4e9", "3 #009e73" }));
        Assert.That(await Lit(page, "reaction"), Is.EquivalentTo(new[] { "HK", "ZWF", "PGL", "EDD", "KETO6", "EDA", "KETO" }));
        await page.Keyboard.PressAsync("Escape");
        Assert.That(await Lit(page, "reaction"), Is.Empty);
    }

    [Test]
    public async Task Report_ClickInTheGraph_ChoosesThatInstanceInEveryFigure()
    {
        using var folder = Glycolysis();
        var page = await Open(folder["report.html"]);

        await page.ClickAsync("#fit");
        await page.ClickAsync("#viewport [data-compound='DHAP'][data-pattern='glucose:3|glucose:2|glucose:1']");
        Assert.That(await page.TextContentAsync("#name"), Is.EqualTo("DHAP"));
        await page.SelectOptionAsync("#figure", "Reaction network");
        Assert.That(await Lit(page, "compound"), Is.EquivalentTo(new[] { "glucose", "G6P", "F6P", "FBP", "FBP-open", "DHAP" }));
    }

    [Test]
    public async Task Report_KeysWheelAndDrag_PanAndZoom()
    {
        using var folder = Glycolysis();
        var page = await Open(folder["report.html"]);
        async Task<LocatorBoundingBoxResult> Box() => (await page.Locator("#viewport svg").BoundingBoxAsync())!;

        var first = await Box();
        await page.PressAsync("#viewport", "ArrowUp");
        Assert.That((await Box()).Y, Is.EqualTo(first.Y + 60).Within(1));
        await page.PressAsync("#viewport", "+");
        var zoomed = await Box();
        Assert.That(zoomed.Width, Is.EqualTo(1.25 * first.Width).Within(1));
        await page.Mouse.MoveAsync(1100, 500);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(1150, 500);
        await page.Mouse.UpAsync();
        Assert.That((await Box()).X, Is.EqualTo(zoomed.X + 50).Within(1));
        await page.DispatchEventAsync("#viewport", "wheel", new { deltaY = 100 });
        Assert.That((await Box()).Width, Is.EqualTo(first.Width).Within(1));
    }

    [Test]
    public async Task Report_OddNames_StayText()
    {
        using var folder = TracedFolder.WithOddNames();
        var page = await Open(folder["report.html"]);

        await page.ClickAsync("#compounds button");
        await page.ClickAsync("#patterns button");
        Assert.That(await page.TextContentAsync("#name"), Is.EqualTo(TracedFolder.OddName));
        Assert.That(await page.Locator("#structure text").AllTextContentsAsync(), Does.Contain("a <b> & c"));
        Assert.That(await page.Locator("img").CountAsync(), Is.Zero);
    }

    [Test]
    public async Task Report_WithoutTheStructureLibrary_ShowsBeadsAndSaysSo()
    {
        using var folder = Glycolysis();
        var scripts = (await File.ReadAllTextAsync(folder["report.html"])).Split("<script>");
        var page = await Open(
            folder.Write("bare.html", string.Join("<script>", scripts.Where(script => !script.Contains("OpenChemLib's license")))));

        Assert.That(await page.TextContentAsync("#structure"), Does.Contain("built without Node"));
        Assert.That(await page.Locator("#structure .bead").CountAsync(), Is.EqualTo(3));
    }

    [Test]
    public async Task Report_GenomeScale_IsSmallAndSaysThatItListsOnlySome()
    {
        using var folder = TracedFolder.Of("trace", Repository.Corpus("models/ecoli-genome.txt"), "--label", "glc-D[out]");
        var page = await Open(folder["report.html"]);

        await page.FillAsync("#search", "trp-L[c]");
        await page.PressAsync("#search", "Enter");
        await page.Locator("#patterns button").Last.ClickAsync();
        Assert.That(new FileInfo(folder["report.html"]).Length, Is.LessThan(10_000_000));
        Assert.That(await page.TextContentAsync("#remarks"), Does.Contain("too large to list"));
        Assert.That(await page.InnerTextAsync("#facts summary"), Is.EqualTo("1.64e149 instances and 3.71e160 hyperedges"));
        Assert.That(await page.TextContentAsync("#facts"), Does.Match(@"163,823(,\d{3}){48} instances"));
        Assert.That(await page.TextContentAsync("#about"), Does.Contain("1,977,326,743 patterns"));
        Assert.That(await page.Locator("#route li b").AllTextContentsAsync(), Does.Contain("glc-D[out]"));
    }

    [TestCase("ecoli-genome.csv", "C", 600)]
    [TestCase("ecoli-core-rxn", "C,N,O,H", 60)]
    public async Task Compounds_Corpus_NumbersEveryPositionOfEveryStructure(string input, string elements, int compounds)
    {
        using var folder = TracedFolder.Of("compounds", Repository.Corpus($"reactions/{input}"), "--element", elements);
        var page = await Open(Directory.GetFiles(folder.Root, "*.html").Single());

        await page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        var cards = await page.EvaluateAsync<string[][]>("""
            [...document.querySelectorAll('.card')].map(card => [
              card.querySelector('h2').textContent,
              String(parseInt(card.querySelector('p').textContent)),
              String(new Set([...card.querySelectorAll('.mark')].map(mark => mark.dataset.position)).size)])
            """);
        Assert.That(cards, Has.Length.GreaterThan(compounds));
        Assert.That(cards.Where(card => card[1] != card[2]), Is.Empty);
        var disks = await page.Locator(".mark circle").EvaluateAllAsync<double[]>("all => all.map(c => c.getBoundingClientRect().width)");
        Assert.That(disks.Min(), Is.AtLeast(15), "pixels across the disk of a position number");
    }

    [Test]
    public async Task Report_MostlyUnlabeledHypergraph_OpensAtATracer()
    {
        using var folder = TracedFolder.Of(
            "trace", Repository.File("data/central-carbon.csv"), "--label", "[U-13C]glucose", "--steps", "4");
        var page = await Open(folder["report.html"]);

        await Assertions.Expect(page.Locator("#viewport [data-compound='glucose'][data-pattern^='13C']")).ToBeInViewportAsync();
    }

    [Test]
    public async Task Report_RouteBesideALongName_KeepsEachPatternOnOneLine()
    {
        using var folder = TracedFolder.Of(
            "trace", Repository.File("data/tca.csv"), "--label", "pyruvate", "--target", "oxaloacetate", "--steps", "11");
        var page = await Open(folder["report.html"]);

        await page.Locator("#patterns button").Last.ClickAsync();
        var heights = await page.Locator("#route .beads").EvaluateAllAsync<int[]>("rows => rows.map(row => row.offsetHeight)");
        Assert.That(heights.Distinct(), Has.One.Items);
    }

    [Test]
    public async Task Figure_WideNamesAndOppositeArrows_HasNoTextThatOverflowsOrCollides()
    {
        using var input = new TemporaryFolder();
        var network = input.Write("wide.txt", """
            enolization.1: 2-amino-3-phosphonooxypropanoate[c] (ab) -> UDP-GlcNAc-enolpyruvate (ab)
            ketonization.1: UDP-GlcNAc-enolpyruvate (ab) -> 2-amino-3-phosphonooxypropanoate[c] (ab)
            """);
        using var folder = TracedFolder.Of("trace", network);
        var page = await Open(folder["network.svg"]);

        var faults = await page.EvaluateAsync<string[]>("""
            () => {
              const texts = [...document.querySelectorAll('text')];
              const box = node => node.getBoundingClientRect();
              const frame = text => (text.closest('[data-box], .label') ?? document).querySelector('rect');
              const fits = (a, b) => a.left >= b.left + 1 && a.right <= b.right - 1;
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              return texts
                .filter(text => !fits(box(text), box(frame(text))) || texts.some(other => other !== text && meet(box(text), box(other))))
                .map(text => text.textContent);
            }
            """);
        Assert.That(faults, Is.Empty);
    }

    private static TemporaryFolder Glycolysis() => TracedFolder.Of("trace", Repository.File("data/glycolysis.csv"), "--label", "glucose");

    private static Task<string[]> AtomColors(IPage page) => page.Locator("#structure .mark")
        .EvaluateAllAsync<string[]>("marks => marks.map(g => `${g.dataset.position} ${g.firstChild.getAttribute('fill')}`).sort()");

    private static Task<string[]> Lit(IPage page, string key) => page.Locator($"#viewport .lit[data-{key}]")
        .EvaluateAllAsync<string[]>($"nodes => [...new Set(nodes.map(node => node.dataset.{key}))]");

    private async Task<IPage> Open(string path)
    {
        var address = new Uri(path).AbsoluteUri;
        var page = await _browser.NewPageAsync(new() { Offline = true, ViewportSize = new() { Width = 1440, Height = 900 } });
        page.Console += (_, message) => _faults.Add(message.Text);
        page.PageError += (_, error) => _faults.Add(error);
        page.Dialog += (_, dialog) => _faults.Add(dialog.Message);
        page.Request += (_, request) => _faults.AddRange(request.Url == address ? [] : [request.Url]);
        await page.GotoAsync(address);
        return page;
    }
}
