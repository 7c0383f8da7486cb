# Needs the repository variable NUGET_SOURCE and the secret NUGET_API_KEY.
name: release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  publish:
    needs: checks
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Check that the tag names the version in Directory.Build.props
        run: grep -F "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - name: Check that CITATION.cff names the same version
        run: |
          grep -Fx "version: ${GITHUB_REF_NAME#v}" CITATION.cff
      - run: dotnet pack -o packages -p:ContinuousIntegrationBuild=true
      - run: dotnet nuget push 'packages/*.nupkg' --source "$SOURCE" --api-key "$KEY"
        env:
          SOURCE: ${{ vars.NUGET_SOURCE }}
          KEY: ${{ secrets.NUGET_API_KEY }}
