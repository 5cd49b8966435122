#import "/style.typ": dossier
#import "/fixed/filled/caveats.typ": caveats-after
#show: dossier
{% for name, path in chapters %}

{% if loop.changed(name) %}
#metadata(none)#label("chapter-" + {{ name }})
{% endif %}
#include {{ path }}
{% if name in ["summary", "declaration"] %}
#caveats-after({{ name }})
{% endif %}
{% endfor %}
