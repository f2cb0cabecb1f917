/**
 */
package org.insula.model.city;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Area Form</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A piece of ground.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.AreaForm#getCover <em>Cover</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getAreaForm()
 * @model
 * @generated
 */
public interface AreaForm extends Form {
	/**
	 * Returns the value of the '<em><b>Cover</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cover</em>' attribute.
	 * @see #setCover(String)
	 * @see org.insula.model.city.CityPackage#getAreaForm_Cover()
	 * @model default=""
	 * @generated
	 */
	String getCover();

	/**
	 * Sets the value of the '{@link org.insula.model.city.AreaForm#getCover <em>Cover</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cover</em>' attribute.
	 * @see #getCover()
	 * @generated
	 */
	void setCover(String value);

} // AreaForm
