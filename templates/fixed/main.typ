#import "/style.typ": dossier
#show: dossier
{% for name, path in chapters %}

{% if loop.changed(name) %}
#metadata(none)#label("chapter-" + {{ name }})
{% endif %}
#include {{ path }}
{% endfor %}
