#!/bin/sh
# Installs the tool outside the checkout, from artifacts/packages and from a fresh clone, and runs the main job with each.
# Then builds the programs of docs/library.md against the library packages. Run it from the checkout's root, after `make pack`.
set -eu
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

expect() {
  grep -q -- "$2" "$1" || { echo "install-check: $1 lacks '$2'" >&2; exit 1; }
}

# check_tool PACKAGES NAME
check_tool() {
  mkdir "$work/$2"
  cd "$work/$2"
  dotnet tool install ChemTrace.Tool --tool-path bin --source "$1" >/dev/null
  bin/chemtrace example tca >tca.csv
  bin/chemtrace trace tca.csv --label pyruvate --unlabeled oxaloacetate --background none --target oxaloacetate -o tca >/dev/null
  expect tca/summary.json '"hyperedges": "101"'
  expect tca/report.html OpenChemLib
  bin/chemtrace example glycolysis-grammar >/dev/null
  bin/chemtrace expand --rules glycolysis-grammar --start glycolysis-grammar/start.csv -o glycolysis.json >/dev/null
  bin/chemtrace trace glycolysis.json --label glucose --only pyruvate --json >glycolysis.txt
  expect glycolysis.txt '"instances": "4"'
  echo "install-check: the tool works, installed from $2"
}

check_tool "$root/artifacts/packages" packages

git clone --quiet "file://$root" "$work/checkout"
make --silent -C "$work/checkout" pack
check_tool "$work/checkout/artifacts/packages" clone

# A package folder of its own keeps an older build of the same version out. The usual one still supplies the other packages.
mkdir "$work/program"
cd "$work/program"
version=$(sed -n 's/.*<Version>\(.*\)<.*/\1/p' "$root/Directory.Build.props")
cat >Program.csproj <<END
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>$work/nuget</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$root/artifacts/packages</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="ChemTrace.Formats" Version="$version" />
  </ItemGroup>
</Project>
END
awk '/^```/ { inside = ($0 == "```csharp"); next } inside' "$root/docs/library.md" >Program.cs
cp -R "$root/data" "$root/rules" .
dotnet run >output.txt || { cat output.txt; exit 1; }
expect output.txt '89 instances, 101 hyperedges, 190 vertices'
test -s "$work/nuget/chemtrace.core/$version/lib/net10.0/ChemTrace.Core.xml"
echo 'install-check: a program outside the checkout builds against the library and gets its QuikGraph graph'
