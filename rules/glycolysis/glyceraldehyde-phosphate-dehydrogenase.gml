# glyceraldehyde 3-phosphate + phosphate + NAD+ -> 1,3-bisphosphoglycerate + NADH + H+
# Three hydroxy groups tell free phosphate from its esters.
rule [
  ruleID "glyceraldehyde-phosphate-dehydrogenase"
  left [
    node [ id 15 label "NAD+" ]              # NAD
    node [ id 12 label "H" ]                 # Ha
    edge [ source 1 target 11 label "-" ]    # C1-H1
    edge [ source 6 target 12 label "-" ]    # Oa-Ha
  ]
  context [
    node [ id 1 label "C" ]                  # C1
    node [ id 2 label "C" ]                  # C2
    node [ id 3 label "C" ]                  # C3
    node [ id 4 label "O" ]                  # O1
    node [ id 5 label "O" ]                  # O3
    node [ id 6 label "O" ]                  # Oa
    node [ id 7 label "O" ]                  # Ob
    node [ id 8 label "O" ]                  # Oc
    node [ id 9 label "P" ]                  # P3
    node [ id 10 label "P" ]                 # Pi
    node [ id 11 label "H" ]                 # H1
    node [ id 13 label "H" ]                 # Hb
    node [ id 14 label "H" ]                 # Hc
    edge [ source 4 target 1 label "=" ]     # O1=C1
    edge [ source 1 target 2 label "-" ]     # C1-C2
    edge [ source 2 target 3 label "-" ]     # C2-C3
    edge [ source 3 target 5 label "-" ]     # C3-O3
    edge [ source 5 target 9 label "-" ]     # O3-P3
    edge [ source 6 target 10 label "-" ]    # Oa-Pi
    edge [ source 10 target 7 label "-" ]    # Pi-Ob
    edge [ source 7 target 13 label "-" ]    # Ob-Hb
    edge [ source 10 target 8 label "-" ]    # Pi-Oc
    edge [ source 8 target 14 label "-" ]    # Oc-Hc
  ]
  right [
    node [ id 15 label "NAD" ]               # NAD
    node [ id 12 label "H+" ]                # Ha
    edge [ source 1 target 6 label "-" ]     # C1-Oa
    edge [ source 15 target 11 label "-" ]   # NAD-H1
  ]
]
